import { cases } from 'faultline/testing';
import { createRelay } from './solution.js';

cases(
  'relays any errors, whatever send does',
  { checks: ['time'], count: 40 },
  async ({ any, fake, call, sleep }) => {
    const limit = any.of(0, 1, 2, 3, 12);
    const repeated = any.error();
    const errors = (max) =>
      any.list(() => (any.chance(0.3) ? repeated : any.thrown()), { max });
    const [early, late] = [errors(limit + 2), errors(4)];
    const send = any.chance(0.3)
      ? fake.sync('send')
      : fake.async('send', { delay: [10, 30, Infinity] });
    const pause = any.of(0, 5, 100);

    const relay = createRelay(limit);
    // What the methods return is not used.
    const capture = (error) => void relay.capture(error);
    for (const error of early) call('capture', capture, error);
    call('connect', (sender) => void relay.connect(sender), send);
    if (pause > 0) await sleep(pause);
    for (const error of late) call('capture', capture, error);
  },
);
