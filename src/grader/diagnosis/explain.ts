/** Adds stories and a diagnosis to a report. The verdict is already given, and nothing here can change it. */
import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import { scriptOf } from '../../sandbox/languages/script-of.ts';
import { parseSource } from '../../sandbox/transform/parse.ts';
import { narrowedTo } from '../generated/narrow.ts';
import { codeRun } from '../host/code-run.ts';
import { gradeCode } from '../host/grade-code.ts';
import { testsRun } from '../host/grade-tests.ts';
import { answerFile, subjectFile } from '../plan-files.ts';
import type { Finding, GradeReport, GradeRequest, TestResult } from '../types.ts';
import { droppedPromiseIn } from './dropped-promises.ts';
import { withEarlierCases } from './earlier-cases.ts';
import type { StoryEvent } from './events.ts';
import { engineErrorIn, invisibleCharacterIn, lostCauseIn, type Cause } from './findings.ts';
import { recordStories } from './record-stories.ts';
import { stepsOf } from './steps.ts';

const MAX_STORIES = 30;
const MAX_FINDINGS = 3;
const REPAIR_MS = 300;

const hasFailed = ({ status }: TestResult): boolean => status === 'fail';

async function eventsOf(
  sandbox: Sandbox,
  request: GradeRequest,
  tests: TestResult[],
): Promise<Map<TestResult, StoryEvent[]>> {
  const { kind, helpers } = request.plan;
  const learners = answerFile(request.plan);
  const events = new Map<TestResult, StoryEvent[]>();
  // Each test of generated cases is run on its failing case alone.
  for (const own of Map.groupBy(tests, (test) => (test.cases ? test : test.file)).values()) {
    const first = own[0] as TestResult;
    const { file } = first;
    const nameOf = ({ name, learnersTest = name }: TestResult): string => learnersTest;
    const tested = kind === 'test' ? subjectFile(request.plan) : learners;
    const surroundings = [file, ...Object.keys(helpers).filter((helper) => helper !== tested)];
    const run =
      kind === 'test' ? testsRun(request) : codeRun(await narrowedTo(sandbox, request, first), file);
    const stories = await recordStories(sandbox, run, own.map(nameOf), {
      tested,
      learners,
      surroundings,
    });
    for (const test of own) events.set(test, stories.get(nameOf(test)) ?? []);
  }
  return events;
}

/** The cause of a dropped promise, for each test that it explains. */
async function droppedPromises(
  sandbox: Sandbox,
  request: GradeRequest,
  tests: TestResult[],
  events: Map<TestResult, StoryEvent[]>,
): Promise<Map<TestResult, Cause>> {
  let repairedTests: TestResult[] | undefined;
  const helps = async (answer: string): Promise<boolean> => {
    // Tests that the first run never reached have no verdict to improve on.
    const files = Object.entries(request.plan.tests).filter(([file]) =>
      tests.some((test) => test.file === file && test.status !== 'skip'),
    );
    const plan = { ...request.plan, tests: Object.fromEntries(files) };
    const { tests: again } = await gradeCode(sandbox, { plan, answer, processorMs: REPAIR_MS });
    const passes = (_: TestResult, index: number): boolean => again[index]?.status === 'pass';
    const fixed = tests.filter((test, index) => hasFailed(test) && passes(test, index));
    if (fixed.length === 0 || tests.some((test, index) => test.status === 'pass' && !passes(test, index)))
      return false;
    repairedTests = fixed;
    return true;
  };
  const file = answerFile(request.plan);
  const { ast } = parseSource(
    file,
    scriptOf(file, request.answer, await sandbox.compilerFor([file])),
    'module',
  );
  const cause = await droppedPromiseIn(
    [...events.values()].flat(),
    { file, source: request.answer, ast },
    helps,
  );
  const explained = repairedTests ?? [...events.keys()].slice(0, 1);
  return new Map(cause ? explained.map((test) => [test, cause]) : []);
}

/** Each cause once, engine errors first, with the tests that it explains. */
function findingsOf(tests: TestResult[], causes: Map<TestResult, Cause>): Finding[] {
  const findings = new Map<string, Finding>();
  for (const [index, test] of tests.entries()) {
    const cause = causes.get(test);
    if (!cause) continue;
    const key = `${cause.kind} ${cause.position.line}`;
    if (!findings.has(key)) findings.set(key, { ...cause, tests: [] });
    findings.get(key)?.tests.push(index);
  }
  const rank = ({ kind, tests: { length } }: Finding): number =>
    (kind === 'engine-error' ? 1000 : 0) + length;
  return [...findings.values()].sort((a, b) => rank(b) - rank(a)).slice(0, MAX_FINDINGS);
}

/** The index of the first test that fails for the same reason, if that is an earlier one. */
function earlierAlike(tests: TestResult[], index: number, diagnosis: Finding[]): number | undefined {
  const test = tests[index] as TestResult;
  // The rows on planted bugs all have one message, and each a reason of its own.
  if (!hasFailed(test) || test.version) return undefined;
  const first =
    diagnosis.find((finding) => finding.tests.includes(index))?.tests[0] ??
    tests.findIndex(
      (other) => hasFailed(other) && other.message === test.message && other.actual === test.actual,
    );
  return first < index ? first : undefined;
}

export async function explain(
  sandbox: Sandbox,
  request: GradeRequest,
  report: GradeReport,
): Promise<GradeReport> {
  const { status } = report;
  const file = answerFile(request.plan);
  const tests: TestResult[] = [];
  for (const test of report.tests) tests.push(await withEarlierCases(sandbox, request, test));
  // Other versions of a subject are hidden, so nothing is told of them.
  const told = tests
    .filter((test) => (status === 'pass' ? test.status === 'pass' && !test.version : hasFailed(test)))
    .filter(({ version = 'subject', isTypeCheck }) => version === 'subject' && !isTypeCheck)
    .slice(0, MAX_STORIES);
  const events = await eventsOf(sandbox, request, told);
  const withStory = (test: TestResult): TestResult => {
    const story = stepsOf(events.get(test) ?? []);
    return story.length > 0 ? { ...test, story } : test;
  };
  if (status === 'pass') return { ...report, tests: tests.map(withStory) };

  const causes = new Map<TestResult, Cause>();
  for (const [test, story] of events) {
    const cause = engineErrorIn(story, { [file]: request.answer }) ?? lostCauseIn(story, test, file);
    if (cause) causes.set(test, cause);
  }
  // A promise that is used as its own result raises an engine error too, but a misspelt name explains itself.
  const isMisspelt = [...causes.values()].some(({ message }) => message.includes('ReferenceError'));
  if (request.plan.kind !== 'test' && events.size > 0 && !isMisspelt)
    for (const [test, cause] of await droppedPromises(
      sandbox,
      request,
      tests.filter(({ isTypeCheck }) => !isTypeCheck),
      events,
    ))
      if (!causes.has(test) || cause.message.includes('does not wait for it')) causes.set(test, cause);

  const invisible = invisibleCharacterIn(request.answer, file);
  const diagnosis = [...(invisible ? [{ ...invisible, tests: [] }] : []), ...findingsOf(tests, causes)];
  // An answer with a slip fails like a known mistake only by chance.
  const isByChance = diagnosis.some(({ kind }) => kind === 'engine-error' || kind === 'invisible-character');
  return {
    ...report,
    tests: tests.map((test, index) => ({
      ...withStory(test),
      sameReasonAs: earlierAlike(tests, index, diagnosis),
    })),
    feedback: isByChance ? undefined : report.feedback,
    ...(diagnosis.length > 0 && { diagnosis }),
  };
}
