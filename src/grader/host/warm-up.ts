import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import { gradeCode } from './grade-code.ts';
import answer from './warm-up-exercise/solution.js?raw';
import tests from './warm-up-exercise/tests.js?raw';

/**
 * Grades a small exercise and drops the verdict. A browser compiles each function of the engine when it is first
 * called, which would otherwise take most of the first Submit.
 */
export async function warmUpByGrading(sandbox: Sandbox): Promise<void> {
  await gradeCode(sandbox, {
    plan: { kind: 'write', helpers: {}, packages: {}, tests: { 'tests.js': tests } },
    answer,
  });
}
