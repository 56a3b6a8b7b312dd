import { cases } from 'faultline/testing';
import { withBackoff } from './solution.js';

const errors = ['cause', 'attempts'];

// No kind of error ends the attempts early.
const throws = [
  (message) => new DOMException(message, 'AbortError'),
  (message) =>
    Object.assign(new Error(message), {
      status: 400,
      attempts: 9,
      cause: 'fog',
    }),
];

async function backOff({ any, fake, call, see }, settings, shares, fails) {
  const upload = fake.async(
    'upload',
    () => any.of(any.value(), any.value(), { ok: false }, any.error()),
    { fails, throws },
  );
  const options = {
    ...settings,
    random: fake.sync('random', () => any.of(...shares), {
      fails: false,
      compare: false,
    }),
    ...(any.chance(0.75) && { onRetry: fake.sync('onRetry') }),
  };
  await call('withBackoff', withBackoff, upload, options);
  see(
    'the options are unchanged',
    Object.keys(settings).every((key) => options[key] === settings[key]),
  );
}

cases(
  'waits the right time after any failure',
  { errors, checks: ['time', 'identity'], count: 35 },
  async (kit) => {
    const { any } = kit;
    const settings = {
      attempts: any.integer(1, 6),
      baseMs: any.of(80, 400, 1000, 40_000),
      capMs: any.of(160, 1000, 3000, 120_000),
    };
    await backOff(
      kit,
      settings,
      [0.125, 0.25, 0.5, 0.75, 0.875],
      any.of(0.5, 0.8, 1),
    );
  },
);

// Timers round these waits, so only what onRetry hears is compared.
cases(
  'works out waits of zero and of fractions',
  { errors, count: 20, rounds: 'one' },
  async (kit) => {
    const { any } = kit;
    const settings = {
      attempts: any.integer(2, 4),
      baseMs: any.of(0, 1, 25, 25),
      capMs: any.of(0, 75, 999, Infinity),
    };
    await backOff(kit, settings, [0, 0.125, 0.75], 0.9);
  },
);

cases(
  'stays at the cap through a long outage',
  { errors, count: 1, rounds: 'one' },
  async ({ fake, call }) => {
    const upload = fake.sync('upload', { fails: true, compare: 'count' });
    const onRetry = fake.sync('onRetry', {
      fails: false,
      args: (error, waitMs) => [waitMs],
    });
    await call('withBackoff', withBackoff, upload, {
      attempts: 36,
      baseMs: 100,
      capMs: 800,
      random: () => 0.5,
      onRetry,
    });
  },
);
