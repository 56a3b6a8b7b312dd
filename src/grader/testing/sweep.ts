import { ordinal } from '@vitest/utils/helpers';
import type { Escape, Fake, Scenario, SweepOptions, SweepRun } from './api.d.ts';
import { CheckError } from './errors.ts';
import { settle } from './event-loop.ts';
import { createFakes, type FaultTarget } from './fakes.ts';
import { brief } from './invariants.ts';
import { requireVirtualClock, type Platform } from './platform.ts';
import { watchTimers } from './timers.ts';

type MakeScenario = (fake: Fake) => Scenario | Promise<Scenario>;

interface Trial {
  /** Starts the sentence that the learner reads. */
  when: string;
  failing?: FaultTarget;
  makeError(name: string): unknown;
}

async function outcomeOf(scenario: Scenario): Promise<SweepRun['outcome']> {
  try {
    return { ok: true, value: await scenario.run() };
  } catch (error) {
    return { ok: false, error };
  }
}

/** Runs the scenario once and checks it. Returns the calls that it made. */
async function runTrial(
  platform: Platform,
  makeScenario: MakeScenario,
  { when, failing, makeError }: Trial,
): Promise<FaultTarget[]> {
  const complain = (complaint: string, cause?: unknown, detail = ''): CheckError => {
    const sentence = `${when}, ${complaint}.`;
    return new CheckError(sentence + detail, {
      fingerprint: sentence,
      ...(cause !== undefined && { cause }),
    });
  };
  platform.restartStory();
  const fakes = createFakes(failing, makeError);
  const scenario = await makeScenario(fakes.fake);
  if (typeof scenario?.run !== 'function' || !scenario.invariants?.length)
    throw new TypeError(
      'The scenario of a sweep must return { run, invariants }, with at least one invariant.',
    );

  const timers = watchTimers(platform);
  const escapes: Escape[] = [];
  const stopCatching = platform.catchEscapes((escape) => escapes.push(escape));
  let outcome: SweepRun['outcome'];
  try {
    outcome = await platform.unlessStalled(outcomeOf(scenario), () => complain('the promise never settles'));
    await settle(platform.loop);
  } finally {
    stopCatching();
  }

  const cause = outcome.ok ? undefined : outcome.error;
  const detail = outcome.ok || cause === fakes.fault?.error ? '' : ` It threw ${brief(cause)}`;
  if (fakes.targets.length === 0) throw complain('none of the dependencies is called', cause, detail);
  const [escape] = escapes;
  if (escape) {
    const complaint =
      escape.kind === 'rejection'
        ? 'a promise is rejected and nothing handles it'
        : 'an error is thrown that nothing catches';
    throw complain(complaint, escape.reason, ` The error is ${brief(escape.reason)}`);
  }
  const run = { fault: fakes.fault, outcome, calls: fakes.calls, pendingTimers: timers.countPending() };
  for (const check of scenario.invariants) {
    const complaint = await check(run);
    if (complaint) throw complain(complaint, cause, detail);
  }
  return fakes.targets;
}

export async function sweep(
  platform: Platform,
  makeScenario: MakeScenario,
  options: SweepOptions = {},
): Promise<void> {
  requireVirtualClock(platform, 'sweep()');
  const { skip = [], error: makeError = (name) => new Error(`${name} failed`) } = options;
  const targets = await runTrial(platform, makeScenario, { when: 'When nothing fails', makeError });
  for (const failing of targets.filter(({ name }) => !skip.includes(name))) {
    const { name, occurrence } = failing;
    const isOnlyCall = targets.filter((target) => target.name === name).length === 1;
    const when = `When ${isOnlyCall ? name : `the ${ordinal(occurrence)} call to ${name}`} fails`;
    await runTrial(platform, makeScenario, { when, failing, makeError });
  }
}
