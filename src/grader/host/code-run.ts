import { judgingBy } from '../generated/services.ts';
import { answerFile, isGeneratedFile } from '../plan-files.ts';
import type { GradeRequest } from '../types.ts';
import { HARDENING, TEST_RUNNER } from './extensions.ts';
import type { FileRun } from './run-file.ts';
import { refuseTestImports } from './secrecy.ts';
import { forLearner } from './wording.ts';

/** One of the author's test files, run on an answer. */
export function codeRun({ plan, answer, bail, live, processorMs }: GradeRequest, file: string): FileRun {
  const own = answerFile(plan);
  const authorsFiles = { ...plan.helpers, [file]: plan.tests[file] as string };
  return {
    file,
    files: { ...authorsFiles, [own]: answer },
    packages: plan.packages,
    runtime: plan.runtime,
    html: plan.html,
    answer: own,
    extensions: [TEST_RUNNER, HARDENING],
    isolate: true,
    isPortable: true,
    hidden: { file, keepsParameters: true },
    refuseImport: refuseTestImports(authorsFiles, plan.tests, plan.packages),
    present: forLearner((name) => name === own || Object.hasOwn(plan.helpers, name)),
    ...(isGeneratedFile(file) && { hasCases: true, services: judgingBy(plan.cases ?? {}) }),
    bail,
    live,
    processorMs,
  };
}
