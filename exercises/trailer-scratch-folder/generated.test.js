import { cases } from 'faultline/testing';
import { makeTrailer } from './solution.js';

cases(
  'clears up, whichever steps fail',
  { checks: ['time'], throwsSync: false },
  async ({ any, fake, call }) => {
    const step = (fails) =>
      fake.async(() => (any.chance(0.3) ? any.of('', 0) : any.id()), { fails });
    const studio = fake.object('studio', {
      makeFolder: step(0.15),
      cut: step(0.25),
      upload: step(0.35),
      removeFolder: fake.async({ fails: 0.45 }),
    });
    await call(
      'makeTrailer',
      makeTrailer,
      any.word(),
      studio,
      fake.sync('warn', { fails: false }),
    );
  },
);
