import { cases } from 'faultline/testing';
import { readTide } from './solution.js';

cases(
  'reads any gauge',
  {
    level: 'easy',
    checks: ['time', 'timers'],
    errors: ['message', 'cause'],
    count: 50,
  },
  async ({ any, fake, call }) => {
    const read = fake.async(() => any.number(-1, 9), {
      fails: any.of(0.3, 0.7, 0.9),
      delay: [0, 30, 70, 6000],
    });
    const gauge = fake.object('gauge', { read });
    await call('readTide', readTide, gauge);
    if (any.chance(0.3)) await call('readTide', readTide, gauge);
  },
);
