import { cases } from 'faultline/testing';
import { readTide } from './solution.js';

cases(
  'reads any gauge',
  { level: 'easy', checks: ['time', 'timers'], errors: ['message', 'cause'] },
  async ({ any, fake, call }) => {
    const read = fake.async(() => any.number(-1, 9), {
      fails: any.of(0.3, 0.7, 0.9),
    });
    await call('readTide', readTide, fake.object('gauge', { read }));
  },
);
