import { judgingBy } from '../generated/services.ts';
import { GENERATED, type GradeRequest } from '../types.ts';
import { HARDENING, TEST_RUNNER } from './extensions.ts';
import type { FileRun } from './run-file.ts';
import { refuseTestImports } from './secrecy.ts';
import { forLearner } from './wording.ts';

export const ANSWER = 'solution.js';

/** One of the author's test files, run on an answer. */
export function codeRun({ plan, answer, bail, live, processorMs }: GradeRequest, file: string): FileRun {
  const authorsFiles = { ...plan.helpers, [file]: plan.tests[file] as string };
  return {
    file,
    files: { ...authorsFiles, [ANSWER]: answer },
    packages: plan.packages,
    answer: ANSWER,
    extensions: [TEST_RUNNER, HARDENING],
    isolate: true,
    isPortable: true,
    hidden: { file, keepsParameters: true },
    refuseImport: refuseTestImports(authorsFiles, plan.tests),
    present: forLearner((name) => name === ANSWER || Object.hasOwn(plan.helpers, name)),
    ...(file === GENERATED && { hasCases: true, services: judgingBy(plan.cases ?? {}) }),
    bail,
    live,
    processorMs,
  };
}
