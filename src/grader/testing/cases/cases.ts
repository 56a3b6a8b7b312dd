/** `cases()`: one test, made of many seeded cases that are judged by what the reference answer did in them. */
import type { CaseBody, CaseOptions } from '../api.d.ts';
import { CheckError, NeverSettlesError } from '../errors.ts';
import { settle } from '../event-loop.ts';
import { requireVirtualClock, type Platform } from '../platform.ts';
import { departureOf } from './judge.ts';
import { checkOptions } from './options.ts';
import type { Candidate, Fact, RecordedCase } from './recording.ts';
import { runCase, type CaseRun, type Suite } from './run-case.ts';

const DEFAULT_COUNT = 60;
/** With no recording, as under plain Vitest, this many cases are run twice, and must go the same way. */
const REPEATED_CASES = 10;
/** The time limit is for one call, and a slow phone must not meet it by adding up many. */
const CASES_PER_ALLOWANCE = 10;

const { parse, stringify } = JSON;

/** The path that a case took, without its values. */
const pathOf = (facts: Fact[]): string[] =>
  facts.map(([, kind, name, nth, shape]) => {
    const [, how, value] = kind === 'ending' ? (shape as unknown[]) : [];
    const isBrief = typeof value === 'boolean' || value === null;
    const sort = Array.isArray(value)
      ? value[0] === 'error'
        ? value[1][0]
        : value[0]
      : isBrief
        ? value
        : typeof value;
    return `${kind} ${name.replace(/\w+-\d+/g, '')} ${Math.min(nth, 6)} ${how} ${sort}`;
  });

function candidateOf(seed: number, { facts, draws, failure }: CaseRun): Candidate {
  if (failure) throw failure.error;
  const drawn = draws.reduce((sum, { count }) => sum + count, 0);
  return {
    seed,
    facts: stringify(facts),
    size: 1000 * draws.length + drawn + facts.length,
    features: [...draws.flatMap(({ features = [] }) => features), ...pathOf(facts)],
  };
}

async function record(suite: Suite, firstSeed: number, count: number): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    suite.platform.generated.renewAllowance();
    candidates.push(candidateOf(seed, await runCase(suite, seed)));
  }
  if (candidates.every(({ facts }) => facts === '[]'))
    throw new TypeError(
      'This test compares nothing. Reach the answer through call(), or give a value to see().',
    );
  return candidates;
}

async function judge(suite: Suite, cases: RecordedCase[]): Promise<void> {
  for (const [index, { seed, facts }] of cases.entries()) {
    suite.platform.generated.startCase(index);
    if (index % CASES_PER_ALLOWANCE === 0) suite.platform.generated.renewAllowance();
    const run = await runCase(suite, seed);
    if (!run.failure && stringify(run.facts) === facts) continue;
    // A promise that never settled is itself one of the facts.
    const isPartial = run.failure !== undefined && !(run.failure.error instanceof NeverSettlesError);
    const known = isPartial
      ? run.facts.filter(([, kind]) => /^(ending|call|escape|seen|lost-this)$/.test(kind))
      : run.facts;
    const departure = departureOf(parse(facts) as Fact[], known, run.hasSecondRound, isPartial);
    if (departure ?? run.failure) throw departure ?? run.failure?.error;
  }
}

export function cases(platform: Platform, name: string, ...rest: [CaseBody] | [CaseOptions, CaseBody]): void {
  const [options, body] = rest.length === 1 ? [{}, rest[0]] : rest;
  checkOptions(name, options, body);
  platform.test(name, async () => {
    requireVirtualClock(platform, 'cases()');
    // The test's own wait must begin before that of its first case, which is then the one to be given up.
    await settle(platform.loop);
    const assignment = platform.generated.assignment();
    const suite: Suite = { platform, options, body, isRecording: !assignment || !('cases' in assignment) };
    platform.observe((activity) => suite.onActivity?.(activity));
    const stopCatching = platform.catchEscapes((escape) => suite.onEscape?.(escape));
    try {
      if (!assignment) await judge(suite, await record(suite, 0, REPEATED_CASES));
      else if (!('cases' in assignment)) {
        const count = options.count ?? DEFAULT_COUNT;
        platform.generated.keep(count, await record(suite, assignment.firstSeed, count * assignment.perCase));
      } else if (assignment.cases.length > 0) await judge(suite, assignment.cases);
      else
        throw new CheckError(
          'No cases were recorded for this test. Record them again from the reference answer.',
        );
    } finally {
      stopCatching();
    }
  });
}
