/** The stored format. Work is kept as many small records, so that two tabs rarely write the same one. */
import * as z from 'zod/mini';

export const FORMAT_VERSION = 1;

/** The end of the year 9999. */
export const LATEST_TIME = 253_402_300_799_999;

/** Milliseconds since 1970. */
export const time = z.number().check(z.gte(0), z.lte(LATEST_TIME));

const draft = z.object({
  /** `null` after Reset: the editor shows the starter, whatever that is by then. */
  code: z.nullable(z.string()),
  at: time,
  /** What Reset replaced. */
  replaced: z.optional(z.string()),
  /** Versions displaced by another tab or an import, newest first. */
  earlier: z.array(z.object({ code: z.string(), at: time })),
});

export const recordSchemas = {
  /** By exercise slug. */
  drafts: draft,
  /** Edited examples and the playground. */
  examples: draft,
  /** By exercise slug: the last passing answer. */
  passes: z.object({ code: z.string(), at: time, firstAt: time }),
  /** By exercise slug. */
  attempts: z.object({
    hints: z.number().check(z.gte(0)),
    failedAt: z.optional(time),
    solutionViewedAt: z.optional(time),
  }),
  /** By `<lesson>#<block id>`. `missed` stays true once any answer was wrong. */
  answers: z.object({ value: z.string(), correct: z.boolean(), missed: z.boolean(), at: time }),
  /** By review item. The schedule is worked out from the log, so it is not tied to one algorithm. */
  reviews: z.object({
    log: z.array(z.object({ at: time, grade: z.enum(['again', 'hard', 'good', 'easy']) })),
  }),
  /** By lesson: when the learner first reached its end. */
  read: z.object({ at: time }),
  /** By `SettingName`. */
  settings: z.object({ value: z.string(), at: time }),
};

export type RecordKind = keyof typeof recordSchemas;
export type Records = { [Kind in RecordKind]: z.infer<(typeof recordSchemas)[Kind]> };
export type DraftRecord = Records['drafts'];
export type ReviewLog = Records['reviews']['log'];
export type ReviewGrade = ReviewLog[number]['grade'];
export type SettingName = 'name' | 'editor' | 'place' | 'dismissedNotice';

/** Which record changed. With neither field, any may have. */
export interface Change {
  kind?: RecordKind;
  id?: string;
}

/** All of a learner's records. */
export type Work = { [Kind in RecordKind]: Map<string, Records[Kind]> };

export const recordKinds = Object.keys(recordSchemas) as RecordKind[];

/** Stored text that this version cannot read, exactly as it was found. */
export interface SetAside {
  key: string;
  reason: 'damaged' | 'newer';
  text: string;
}

export type Decoded<Kind extends RecordKind> = { record: Records[Kind] } | { unreadable: SetAside['reason'] };

export function encodeRecord(record: Records[RecordKind]): string {
  return JSON.stringify({ version: FORMAT_VERSION, ...record });
}

export function decodeRecord<Kind extends RecordKind>(kind: Kind, text: string): Decoded<Kind> {
  const value = parseJson(text);
  const version = (value as { version?: unknown } | null | undefined)?.version;
  if (typeof version === 'number' && version > FORMAT_VERSION) return { unreadable: 'newer' };
  const { success, data } = z.safeParse(recordSchemas[kind], value);
  return success && version === FORMAT_VERSION
    ? { record: data as Records[Kind] }
    : { unreadable: 'damaged' };
}

/** `undefined` when the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
