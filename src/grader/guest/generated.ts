/** How `cases()` gets its cases from the host, and hands in those that it records. */
import { kernel } from '../../sandbox/guest/extension.ts';
import type { Assignment } from '../testing/cases/recording.ts';
import type { Platform } from '../testing/platform.ts';
import { isSlip } from '../testing/slips.ts';
import { RuleError } from './errors.ts';
import { heading } from './runner/show-value.ts';
import { fail, runningTest, state } from './runner/state.ts';

const { parse, stringify } = JSON;

let isRecording = false;

const testName = (): string => runningTest('cases()').fullTestName;

export const generated: Platform['generated'] = {
  assignment() {
    if (!state.settings.answer) return undefined;
    if (!state.settings.hasCases)
      throw new RuleError('cases() belongs in generated.test.js. Move this test there.');
    const assignment = parse(kernel.callHost('caseAssignment', testName()) as string) as Assignment;
    isRecording = !('cases' in assignment);
    return assignment;
  },
  keep: (count, candidates) => void kernel.callHost('keepCases', testName(), count, stringify(candidates)),
  startCase: (index) => void (runningTest('cases()').caseIndex = index),
  renewAllowance: () => void kernel.callHost('renewAllowance'),
  refuseCrash(thrown) {
    if (!isRecording || !kernel.isEngineError(thrown) || !isSlip(heading(thrown))) return;
    const line = kernel.framesOf(thrown).find(({ file }) => file)?.line;
    const advice =
      'No answer can be asked to do the same. Fix the solution, or keep the cases within the task, as with nonErrors: false.';
    fail(state.test, new RuleError(`It crashes on line ${line} with ${heading(thrown)}. ${advice}`));
  },
};
