/** Recognises an answer that fails as a known mistake does. */
import type { KnownMistake, TestReport } from './types.ts';

/** FNV-1a. Signatures ship with the site, and should give away nothing of the hidden tests. */
export function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  return (hash >>> 0).toString(36);
}

/** Answers word their own errors as they like. */
const withoutWording = (text = ''): string => text.replace(/\bline \d+|(?<=Error): .*/g, '');

/** Which tests fail, at which check, and with which values. */
export function failureSignature({ tests, error }: TestReport): string {
  const failures = tests
    .filter(({ status }) => status === 'fail')
    .map(({ file, name, fingerprint, message, actual }) => [
      file,
      name,
      fingerprint,
      withoutWording(actual ?? message),
    ]);
  return digest(JSON.stringify([error?.message, failures]));
}

/** The feedback of the one mistake that fails in just this way. Where several could be meant, there is none. */
export function feedbackFor(report: TestReport, mistakes: KnownMistake[] = []): string | undefined {
  if (report.status === 'pass' || mistakes.length === 0) return undefined;
  const signature = failureSignature(report);
  const matches = mistakes.filter((mistake) => mistake.signature === signature);
  const feedback = new Set(matches.map((mistake) => mistake.feedback));
  return feedback.size === 1 ? matches[0]?.feedback : undefined;
}
