import type { Activity } from '../../../sandbox/guest/activity.ts';
import type { CaseBody, CaseKit, CaseOptions, Escape } from '../api.d.ts';
import { NeverSettlesError } from '../errors.ts';
import { runOut } from '../event-loop.ts';
import type { Platform } from '../platform.ts';
import { createCall } from './calls.ts';
import { Draws } from './draws.ts';
import { createFakes } from './fakes.ts';
import type { Fact } from './recording.ts';
import { Round, type Stage } from './round.ts';
import { Routes } from './routes.ts';
import { Shapes } from './shapes.ts';

/** What one test's cases have in common. The listeners are those of the case that is running. */
export interface Suite {
  platform: Platform;
  options: CaseOptions;
  body: CaseBody;
  isRecording: boolean;
  onActivity?(activity: Activity): void;
  onEscape?(escape: Escape): void;
}

export interface CaseRun {
  facts: Fact[];
  draws: Draws[];
  hasSecondRound: boolean;
  /** What cut it short: a failed `expect`, or a promise that never settled. */
  failure?: { error: unknown };
}

const SECOND_ROUND_SHARE = 0.4;
/** When the second round starts, if it does not wait for the first. */
const HEAD_STARTS = [0, 5, 25, 700];

function kitOf(round: Round, routes: Routes): CaseKit {
  return {
    any: round.any,
    call: createCall(round),
    fake: {
      ...createFakes(round),
      route: (name, replies, options) => routes.add(round, name, replies, options),
    },
    see: (label, value) =>
      round.observe('seen', label, round.count(`see ${label}`), round.stage.shapes.of(value)),
    sleep: (ms) => new Promise((resolve) => round.later(resolve, ms)),
    later: (work, ms = round.any.of(10, 30)) => round.later(work, ms),
    now: () => round.now,
  };
}

export async function runCase(suite: Suite, seed: number): Promise<CaseRun> {
  const { platform, options, body, isRecording } = suite;
  const shapes = new Shapes(options.errors);
  const stage: Stage = { platform, options, shapes, facts: [], results: [], lastLooks: [] };
  const routes = new Routes(stage);
  const escapes: unknown[] = [];
  suite.onActivity = (activity) => routes.observe(activity);
  suite.onEscape = ({ reason }) => void escapes.push(reason);

  const plan = new Draws(3 * seed, isRecording);
  const run: CaseRun = { facts: stage.facts, draws: [plan], hasSecondRound: false };
  const play = async (index: number): Promise<void> => {
    const draws = new Draws(3 * seed + index, isRecording);
    run.draws.push(draws);
    await body(kitOf(new Round(stage, index, draws), routes));
  };
  const { rounds = 'overlapping' } = options;
  const hasSecond = rounds !== 'one' && plan.next() < SECOND_ROUND_SHARE;
  const starts = rounds === 'overlapping' ? [...HEAD_STARTS, undefined] : [undefined];
  const headStart = hasSecond ? plan.pick('second round', starts) : undefined;
  run.hasSecondRound = hasSecond;

  async function playAll(): Promise<void> {
    const first = play(1);
    if (!hasSecond) return first;
    const turn =
      headStart === undefined ? first : new Promise<void>((go) => platform.loop.queueTask(go, headStart));
    await Promise.all([first, turn.then(() => play(2))]);
  }

  platform.restartStory();
  try {
    await platform.unlessStalled(
      playAll(),
      () => new NeverSettlesError('The case is waiting for a promise that never settles.'),
    );
  } catch (error) {
    run.failure = { error };
  }
  if (
    options.checks?.includes('timers') &&
    platform.loop.pendingTimers().some(({ kind }) => kind !== 'AbortSignal.timeout')
  )
    stage.facts.push([0, 'timers', '', 1, true]);
  await runOut(platform.loop);
  // An error that escaped explains more than what followed from it.
  stage.facts.unshift(
    ...escapes.map((reason, index): Fact => [0, 'escape', '', index + 1, shapes.of(reason)]),
  );
  for (const look of stage.lastLooks) look();
  for (const result of stage.results) shapes.useUp(result);
  return run;
}
