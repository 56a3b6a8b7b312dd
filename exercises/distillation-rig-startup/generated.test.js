import { cases } from 'faultline/testing';
import { startRig } from './solution.js';

// A DisposableStack joins the undos' errors first, and only then that of the
// step. That counts the same as joining them all in turn.
function inTurn(value) {
  if (!(value?.error instanceof SuppressedError)) return value;
  const { error, suppressed } = value.error;
  const earlier = inTurn(new SuppressedError(suppressed, value.suppressed));
  return new SuppressedError(error, earlier);
}

const options = {
  checks: ['order'],
  errors: ['error', 'suppressed'],
  result(value, { name, failed }) {
    if (!failed) return undefined;
    return name === 'startRig' ? inTurn(value) : value;
  },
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
