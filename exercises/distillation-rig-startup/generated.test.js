import { cases } from 'faultline/testing';
import { startRig } from './solution.js';

// How three or more errors are nested is left open, but not their order.
const errorsIn = (value) =>
  value instanceof SuppressedError
    ? [...errorsIn(value.suppressed), ...errorsIn(value.error)]
    : [value];
const failureOf = (value) =>
  value instanceof SuppressedError
    ? { name: value.name, earliestFirst: errorsIn(value) }
    : value;

const options = {
  checks: ['order'],
  result: (value, { failed }) => (failed ? failureOf(value) : undefined),
  count: 50,
};

cases(
  'leaves the rig safe, whichever steps fail',
  options,
  async ({ any, fake, call, sleep }) => {
    const step = { fails: any.of(0, 0.2, 0.3) };
    const undo = { fails: any.of(0, 0.3, 0.7) };
    // An undo may set off code that disposes of the rig again.
    let disposesAgain = any.chance(0.2);
    function heatOff() {
      if (!disposesAgain) return;
      disposesAgain = false;
      running?.[Symbol.dispose]();
    }
    let running;
    const rig = fake.object('rig', {
      startFan: fake.sync(step),
      openValve: fake.sync(step),
      heatOn: fake.sync(step),
      heatOff: fake.sync(heatOff, undo),
      closeValve: fake.sync(undo),
      stopFan: fake.sync(undo),
    });
    const valves = any.list(
      () => any.of(any.word(), 'feed', any.text('constructor')),
      { max: any.of(3, 3, 3, 3, 12) },
    );
    const { ok, value } = call('startRig', startRig, rig, valves);
    if (!ok) return;
    running = value;
    // The list is still the caller's.
    if (any.chance(0.3)) valves.splice(0, 1, 'drain');
    await sleep(30);
    call('dispose', () => running[Symbol.dispose]());
    call('dispose', () => running[Symbol.dispose]());
  },
);
