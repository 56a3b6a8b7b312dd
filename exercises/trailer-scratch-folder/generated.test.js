import { cases } from 'faultline/testing';
import { makeTrailer } from './solution.js';

const missing = (message) =>
  Object.assign(new Error(message), { code: 'ENOENT' });

cases(
  'clears up, whichever steps fail',
  { checks: ['time'], throwsSync: false, throws: [Error, missing] },
  async ({ any, fake, call }) => {
    // A disk that is gone may fail every step with one and the same error.
    const outage = any.error();
    const failures = any.chance(0.2) ? { throwsOnly: [() => outage] } : {};
    const step = (fails) =>
      fake.async(
        () => (any.chance(0.3) ? any.of('', 0, { path: any.id() }) : any.id()),
        { fails, ...failures },
      );
    const studio = fake.object('studio', {
      makeFolder: step(0.15),
      cut: step(0.25),
      upload: step(0.35),
      removeFolder: fake.async({
        fails: 0.45,
        delay: [10, 70, 60000],
        ...failures,
      }),
    });
    await call(
      'makeTrailer',
      makeTrailer,
      any.text(),
      studio,
      fake.sync('warn', { fails: false }),
    );
  },
);
