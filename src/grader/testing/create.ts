import type * as Api from './api.d.ts';
import { cases } from './cases/cases.ts';
import { settle } from './event-loop.ts';
import { invariant, noTimersLeft, paired, reachesCaller } from './invariants.ts';
import { network } from './network.ts';
import type { Platform } from './platform.ts';
import { record } from './record.ts';
import { sweep } from './sweep.ts';

async function uncaught(platform: Platform, action: () => unknown): Promise<Api.Escape[]> {
  if (!platform.isFakeTimers()) platform.useVirtualClock();
  const escapes: Api.Escape[] = [];
  const stopCatching = platform.catchEscapes((escape) => escapes.push(escape));
  try {
    await action();
    await settle(platform.loop);
  } finally {
    stopCatching();
  }
  return escapes;
}

/** The exports of `faultline/testing`. One implementation serves the sandbox and real Vitest. */
export const createTesting = (platform: Platform): typeof Api => ({
  cases: (name: string, ...rest: [Api.CaseBody] | [Api.CaseOptions, Api.CaseBody]) =>
    cases(platform, name, ...rest),
  network: (script) => network(platform, script),
  record: () => record(platform),
  sweep: (scenario, options) => sweep(platform, scenario, options),
  uncaught: (action) => uncaught(platform, action),
  invariant,
  noTimersLeft,
  paired,
  reachesCaller,
});
