import type { EditorMarkRequest } from '../../runner/editor-marks.ts';
import type { Needs } from '../../sandbox/runtimes/choose.ts';
import type { Surroundings, Workspace } from './types.ts';

type FileInField = Pick<Workspace, 'file' | 'kind' | 'original'>;

/** All that decides which globals a field's code has. */
export function programOf(
  { file, kind }: FileInField,
  { others, runtime, plan }: Surroundings,
  source: string,
): Needs {
  const files = { ...plan?.tests, ...others, [file]: source };
  // A learner's own tests can choose a runtime, as an example can.
  const answer = kind === undefined || kind === 'test' ? undefined : file;
  return { files, runtime, packages: plan?.packages, answer };
}

/**
 * What a field asks the sandbox to mark. The faults that an author put in get no mark: in a `fix` exercise they are the
 * bug to be found, and in an example they are what it shows.
 */
export function markRequest(
  { file, kind, original }: FileInField,
  surroundings: Surroundings,
  source: string,
  globals: string[],
): EditorMarkRequest {
  const baseline = kind === undefined || kind === 'fix' ? original : undefined;
  return { ...surroundings, file, source, globals, isAnswer: kind !== undefined, baseline };
}
