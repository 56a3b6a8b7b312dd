import { cases } from 'faultline/testing';
import { readTide } from './solution.js';

cases(
  'reads any gauge',
  {
    level: 'easy',
    checks: ['time', 'timers'],
    errors: ['message', 'cause'],
    throws: [
      (message) => new DOMException(message, 'AbortError'),
      (message) => new Error(message, { cause: new Error('No signal') }),
      () => new Error('Tide gauge unavailable'),
    ],
    count: 50,
  },
  async ({ any, fake, call, sleep }) => {
    const read = fake.async(() => any.number(-1, 9), {
      fails: any.of(0.3, 0.7, 0.9),
      delay: [0, 30, 70, 6000],
    });
    const gauge = fake.object('gauge', { read });
    const first = call('readTide', readTide, gauge);
    if (any.chance(0.4)) {
      await (any.boolean() ? first : sleep(505));
      await call('readTide', readTide, gauge);
    }
    await first;
  },
);
