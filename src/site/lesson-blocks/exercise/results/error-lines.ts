import type { GradeReport } from '../../../../grader/types.ts';
import type { ErrorLine } from '../../../../sandbox/types.ts';

/** The lines of the answer that threw and caught: in the failure that is shown first, or else in any test. */
export function errorLinesIn({ tests, error }: GradeReport, file: string): ErrorLine[] {
  if (error?.position?.file === file && !error.message.startsWith('SyntaxError'))
    return [{ file, line: error.position.line, kind: 'threw', text: error.message }];
  const failure = tests.find(({ status }) => status === 'fail');
  const lines = new Map<string, ErrorLine>();
  for (const { kind, line, text, outcome } of (failure ? [failure] : tests).flatMap(
    ({ story = [] }) => story,
  )) {
    const callFailed = outcome?.how === 'threw' || outcome?.how === 'rejected';
    if (line === undefined || !(callFailed || kind === 'threw' || kind === 'caught')) continue;
    const how = kind === 'caught' ? kind : 'threw';
    const [heading = ''] = (outcome?.value ?? text).split('\n', 1);
    lines.set(how + line, { file, line, kind: how, text: heading });
  }
  return [...lines.values()];
}
