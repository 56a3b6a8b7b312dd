import { cases } from 'faultline/testing';
import { createRelay } from './solution.js';

cases(
  'relays any errors, whatever send does',
  { checks: ['time'], count: 40 },
  async ({ any, fake, call, sleep }) => {
    const limit = any.of(0, 1, 2, 3, 12, Infinity);
    const repeated = any.error();
    const errors = (max) =>
      any.list(() => (any.chance(0.3) ? repeated : any.thrown()), { max });
    const [early, late] = [errors(Math.min(limit, 12) + 2), errors(4)];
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

cases(
  'sends an error that send itself captures',
  { count: 12, rounds: 'one' },
  async ({ any, fake, sleep }) => {
    const limit = any.of(1, 3);
    const relay = createRelay(limit);
    const kept = any.list(() => any.error(), { min: 1, max: limit });
    const [late, echo] = [any.error(), any.error()];
    const trigger = any.of(...kept, late);
    // Whether it goes before the rest of the kept errors is left open.
    const send = fake.sync(
      'send',
      (error) => {
        if (error === trigger) relay.capture(echo);
      },
      { fails: false, compare: 'any-order' },
    );
    for (const error of kept) relay.capture(error);
    relay.connect(send);
    await sleep(10);
    if (trigger === late) relay.capture(late);
  },
);

cases(
  'sends every error of a flood',
  { count: 1, rounds: 'one' },
  async ({ any, see, sleep }) => {
    const relay = createRelay(105);
    const error = any.error();
    let sent = 0;
    for (let left = 110; left > 0; left--) relay.capture(error);
    relay.connect(() => new Promise(() => sent++));
    for (let left = 110; left > 0; left--) relay.capture(error);
    await sleep(1);
    see('The number of errors sent', sent);
  },
);
