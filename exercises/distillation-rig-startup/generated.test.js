import { cases } from 'faultline/testing';
import { startRig } from './solution.js';

const options = {
  checks: ['order'],
  errors: ['error', 'suppressed'],
  result: (value, { failed }) => (failed ? value : undefined),
  count: 50,
};

cases(
  'leaves the rig safe, whichever steps fail',
  options,
  async ({ any, fake, call, sleep }) => {
    const step = { fails: any.of(0, 0.2, 0.3) };
    const undo = { fails: any.of(0, 0.3, 0.7) };
    const rig = fake.object('rig', {
      startFan: fake.sync(step),
      openValve: fake.sync(step),
      heatOn: fake.sync(step),
      heatOff: fake.sync(undo),
      closeValve: fake.sync(undo),
      stopFan: fake.sync(undo),
    });
    const valves = any.list(() => any.word(), { max: 3 });
    const { ok, value: running } = call('startRig', startRig, rig, valves);
    if (!ok) return;
    await sleep(30);
    call('dispose', () => running[Symbol.dispose]());
    call('dispose', () => running[Symbol.dispose]());
  },
);
