import type { MarkRequest } from '../../sandbox/marks/find-marks.ts';
import type { Workspace } from './types.ts';

/**
 * What a field asks the sandbox to mark. The faults that an author put in get no mark: in a `fix` exercise they are the
 * bug to be found, and in an example they are what it shows.
 */
export function markRequest(workspace: Workspace, source: string, globals: string[]): MarkRequest {
  const { file, kind, original } = workspace;
  const isGiven = kind === undefined || kind === 'fix';
  return { file, source, globals, others: workspace.others(), baseline: isGiven ? original : undefined };
}
