import { cases } from 'faultline/testing';
import { loadTile } from './solution.js';

const HOUR = 60 * 60 * 1000;

cases(
  'shows the best forecast there is, whatever fails',
  { checks: ['time'], throwsSync: false },
  async ({ any, fake, call }) => {
    const age = any.of(
      null,
      0,
      70000,
      HOUR - 1,
      HOUR,
      HOUR + 1,
      1.5 * HOUR,
      24 * HOUR,
    );
    // Near the limit no time passes, so the clock may be read at any step.
    const delay = Math.abs(age - HOUR) <= 1 ? 0 : 20;
    const forecast = () =>
      any.of({ summary: any.text() }, { summary: any.word(), degrees: 0 }, {});
    const api = fake.object('api', {
      forecast: fake.async(forecast, { fails: 0.65, delay }),
    });
    const cache = fake.object('cache', {
      read: fake.async(
        () =>
          age === null
            ? null
            : { forecast: forecast(), savedAt: Date.now() - age },
        { fails: 0.25, delay },
      ),
      write: fake.async({
        fails: 0.5,
        args: (entry) => [
          {
            ...entry,
            savedAt: entry?.savedAt === Date.now() ? 'now' : 'another time',
          },
        ],
      }),
    });
    await call(
      'loadTile',
      loadTile,
      api,
      cache,
      fake.sync('report', { fails: false, compare: 'any-order' }),
    );
  },
);
