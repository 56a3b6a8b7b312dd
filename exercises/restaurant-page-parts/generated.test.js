import { cases } from 'faultline/testing';
import { loadPage } from './solution.js';

const KINDS = [
  Error,
  TypeError,
  () => new Error('Offline'),
  (message) => new DOMException(message, 'AbortError'),
];

cases(
  'loads the page, whichever parts fail and in any order',
  { level: 'easy', count: 55 },
  async ({ any, fake, call, see, now }) => {
    const starts = [];
    function part(error) {
      const data = any.of([any.word()], [any.word()], [], 0, '', null);
      return fake.async(
        () => {
          starts.push(now());
          if (error) throw error;
          return data;
        },
        { fails: false, compare: 'count', delay: [0, 10, 30, 70, 60000] },
      );
    }
    // The critical parts share an error, since either may win when both fail.
    const critical = any.error(...KINDS);
    const reviewsError = any.boolean() && any.error(...KINDS);
    const api = fake.object('api', {
      menu: part(any.chance(0.25) && critical),
      allergens: part(any.chance(0.25) && critical),
      reviews: part(reviewsError),
      photos: part(
        any.boolean() &&
          any.of(
            any.error(...KINDS),
            any.error(...KINDS),
            reviewsError,
            critical,
          ),
      ),
    });
    const report = fake.sync('report', { fails: false, compare: 'any-order' });
    await call('loadPage', loadPage, api, report);
    see(
      'all four requests start together',
      starts.length === 4 && starts.every((time) => time === 0),
    );
  },
);
