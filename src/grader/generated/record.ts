/** Runs the generated cases on the reference answer, and keeps what it did. */
import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import { codeRun } from '../host/code-run.ts';
import { combineReports } from '../host/file-report.ts';
import { runFile } from '../host/run-file.ts';
import { generatedFile } from '../plan-files.ts';
import type { Assignment, Candidate, Recording } from '../testing/cases/recording.ts';
import type { GradingPlan, RecordingResult } from '../types.ts';
import { selectCases } from './select.ts';

const CANDIDATES_PER_CASE = 4;
const MAX_REMEMBERED = 300;

/** A class is graded exercise by exercise, and `check` grades many answers to each. */
const remembered = new Map<string, RecordingResult>();

async function recordFrom(
  sandbox: Sandbox,
  plan: GradingPlan,
  assignment: Assignment,
): Promise<RecordingResult> {
  const recording: Recording = {};
  const services = {
    caseAssignment: () => JSON.stringify(assignment),
    keepCases(name: string, count: number, json: string): void {
      recording[name] = selectCases(JSON.parse(json) as Candidate[], count);
    },
  };
  const run = codeRun({ plan, answer: plan.reference?.source ?? '' }, generatedFile(plan) ?? '');
  const { tests, error } = combineReports([await runFile(sandbox, { ...run, services, bail: true })]);
  const failed = tests.find(({ status }) => status === 'fail');
  const names = tests.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) return { fault: `Two of its tests are named "${repeated}".` };
  if (failed) return { fault: `The solution fails "${failed.name}": ${failed.message}` };
  return error ? { fault: error.message } : { recording };
}

async function recordAll(sandbox: Sandbox, plan: GradingPlan): Promise<RecordingResult> {
  const usual = plan.cases
    ? { recording: plan.cases }
    : await recordFrom(sandbox, plan, { firstSeed: 0, perCase: CANDIDATES_PER_CASE });
  const firstSeed = plan.reference?.extraSeed;
  if ('fault' in usual || firstSeed === undefined) return usual;
  const extra = await recordFrom(sandbox, plan, { firstSeed, perCase: 1 });
  if ('fault' in extra) return extra;
  const both = Object.entries(usual.recording).map(([name, cases]) => [
    name,
    [...cases, ...(extra.recording[name] ?? [])],
  ]);
  return { recording: Object.fromEntries(both) as Recording };
}

export async function recordCases(sandbox: Sandbox, plan: GradingPlan): Promise<RecordingResult> {
  if (!plan.reference) return { recording: plan.cases ?? {} };
  const key = JSON.stringify([
    plan.reference,
    plan.tests[generatedFile(plan) ?? ''],
    plan.helpers,
    plan.html,
  ]);
  const result = remembered.get(key) ?? (await recordAll(sandbox, plan));
  remembered.set(key, result);
  if (remembered.size > MAX_REMEMBERED) remembered.delete(remembered.keys().next().value as string);
  return result;
}
