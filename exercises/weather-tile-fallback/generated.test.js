import { cases } from 'faultline/testing';
import { loadTile } from './solution.js';

const HOUR = 60 * 60 * 1000;

cases(
  'shows the best forecast there is, whatever fails',
  {
    checks: ['time'],
    throwsSync: false,
    throws: ['AbortError', 'QuotaExceededError'].map(
      (name) => (message) => new DOMException(message, name),
    ),
  },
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
    // Near the limit the read takes no time, so the clock may be read before or after it.
    const delay = Math.abs(age - HOUR) <= 1 ? 0 : 20;
    const forecast = () =>
      any.of(
        { summary: any.text('No forecast') },
        { summary: any.word(), degrees: 0 },
        { summary: any.word(), source: 'radar', savedAt: 0, error: 'low' },
        {},
      );
    const api = fake.object('api', {
      forecast: fake.async(forecast, { fails: 0.65, delay: [20, 60000] }),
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
        delay: [10, 70, 60000],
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
