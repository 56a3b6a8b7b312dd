/** Where the grader meets the tracer: one test of an exercise, recorded. */
import type { AnyNode } from 'acorn';
import { gradeOneTest } from '../grader/host/grade.ts';
import { answerFile, isExamplesFile } from '../grader/plan-files.ts';
import type { GradeRequest, TestChoice, TestReport } from '../grader/types.ts';
import type { ConsoleEntry, Files } from '../sandbox/types.ts';
import { record, type Subject } from '../tracer/host/record.ts';
import type { IsQuiet } from '../tracer/pass/trace-pass.ts';
import type { Step, TraceEnding } from '../tracer/types.ts';
import type { JobContext } from './protocol.ts';

export interface TestTraceRequest extends GradeRequest {
  test: TestChoice;
}

function startsWithDescribe(node: AnyNode | undefined): boolean {
  if (node?.type === 'CallExpression') return startsWithDescribe(node.callee);
  if (node?.type === 'MemberExpression') return startsWithDescribe(node.object);
  return node?.type === 'Identifier' && node.name === 'describe';
}

/** The code that only declares tests is no part of the one being traced. */
const declaresTests: IsQuiet = (node, parent) => node.type === 'Program' || startsWithDescribe(parent);

/** A file that is not shown is not recorded either, so no step can give it away. */
function shownFiles({ plan, answer, test }: TestTraceRequest): Files {
  const own = { [answerFile(plan)]: answer };
  if (plan.kind === 'test') return { ...own, ...plan.helpers };
  if (!isExamplesFile(test.file)) return own;
  return { ...own, [test.file]: plan.tests[test.file] ?? '', ...plan.helpers };
}

function resultOf({
  tests: [test],
  error,
  console: loading,
}: TestReport): Awaited<ReturnType<Subject['run']>> {
  const printed = [...loading, ...(test?.console ?? [])];
  if (test?.status === 'pass') return { status: 'ok', console: printed, ending: { key: 'step.end.passed' } };
  const text = error?.message ?? test?.message ?? 'The test did not run.';
  const failure: ConsoleEntry = {
    level: 'error',
    text,
    time: printed.at(-1)?.time ?? 0,
    position: error?.position,
  };
  return {
    status: 'uncaught',
    console: [...printed, failure],
    ending: { key: test ? 'step.end.failed' : 'step.end.unloaded' },
  };
}

/** The end of the answer's file is where a test begins, not where a program ends. */
const asLoading = (step: Step, entry: string): Step =>
  step.kind === 'idle' && step.file === entry
    ? { ...step, sentence: { ...step.sentence, key: 'step.loaded' } }
    : step;

export function traceTest(
  request: TestTraceRequest,
  { sandbox, progress }: JobContext,
): Promise<TraceEnding> {
  const entry = answerFile(request.plan);
  const isOwnCode = (file: string): boolean => file === entry && request.plan.kind !== 'test';
  return record(
    {
      files: shownFiles(request),
      entry,
      quietIn: (file) => (isOwnCode(file) ? undefined : declaresTests),
      run: async (options) => resultOf(await gradeOneTest(await sandbox(), request, request.test, options)),
    },
    (update) =>
      progress('steps' in update ? { steps: update.steps.map((step) => asLoading(step, entry)) } : update),
  );
}
