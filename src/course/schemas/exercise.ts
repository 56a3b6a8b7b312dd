import * as z from 'zod';
import { name, runtime, text } from './common.ts';
import { network } from './network.ts';

/** Other common names for the three levels. */
const LEVELS = new Map([
  ...['1', 'easy', 'beginner'].map((name) => [name, 'easy'] as const),
  ...['2', 'medium', 'intermediate'].map((name) => [name, 'medium'] as const),
  ...['3', 'hard', 'advanced'].map((name) => [name, 'hard'] as const),
]);

export const exerciseSchema = z.strictObject({
  title: text,
  kind: z.enum(['write', 'fix', 'test']),
  runtime: runtime.optional(),
  network: network.optional(),
  difficulty: z.preprocess(
    (level) => LEVELS.get(String(level).toLowerCase()) ?? level,
    z.enum(['easy', 'medium', 'hard']),
  ),
  hints: z.preprocess((hints) => (typeof hints === 'string' ? [hints] : hints), z.array(text)).default([]),
  debrief: text.optional(),
  follows: name.optional(),
  harmless: z.array(z.strictObject({ mutation: text, code: text, reason: text })).default([]),
});
