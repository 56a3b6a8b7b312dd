import { cases } from 'faultline/testing';
import { createSearch } from './solution.js';

const options = {
  throws: ['TimeoutError', 'AbortError'].map(
    (name) => (message) => new DOMException(message, name),
  ),
  result: (value, { failed }) => (failed ? value : undefined),
  count: 40,
};

cases(
  'shows only the latest of any searches',
  options,
  async ({ any, fake, call, see, sleep, now }) => {
    const underWay = new Set();
    let server;
    function findHotels(text, signal) {
      const hotels = server(text, signal);
      const end = () => underWay.delete(signal);
      underWay.add(signal);
      hotels.then(end, end);
      return hotels;
    }
    const view = fake.object('view', {
      show: fake.sync({ fails: false }),
      fail: fake.sync({ fails: false }),
    });
    const search = createSearch(findHotels, view);
    const searches = [];
    for (const text of any.list(() => any.text(), { min: 1 })) {
      if (searches.length > 0) await sleep(any.of(50, 50, 500, 4500));
      const delay = any.of(20, 330, 900, 3999, 4001);
      server = fake.async(
        `findHotels (search ${searches.length + 1})`,
        () => any.list(() => any.word(), { max: 2 }),
        {
          delay,
          fails: 0.4,
          abortable: delay > 4000 || any.boolean(),
          args: (text) => [text],
        },
      );
      const replaced = [...underWay];
      searches.push(call('search', search, text));
      await sleep(1);
      see(
        'each replaced search is aborted',
        replaced.every((signal) => signal?.aborted),
      );
    }
    // A replaced search may end as soon as it is replaced, so only the last is timed.
    await searches.at(-1);
    see('The time at which the last search ended', now());
    await Promise.all(searches);
  },
);

cases(
  'lets the view start a search',
  { ...options, count: 10, rounds: 'one' },
  async ({ any, fake, call, see, sleep }) => {
    const signals = new Map();
    const server = fake.async('findHotels', (text) => [text], {
      delay: 300,
      fails: 0.4,
      throwsSync: false,
    });
    function findHotels(text, signal) {
      signals.set(text, signal);
      return server(text);
    }
    let followUp;
    const searchOnce = () =>
      void (followUp ??= call('search', search, 'Porto'));
    const view = fake.object('view', {
      show: fake.sync(searchOnce, { fails: false }),
      fail: fake.sync(searchOnce, { fails: false }),
    });
    const search = createSearch(findHotels, view);
    call('search', search, 'Lisbon');
    await sleep(400);
    const isReplaced = any.boolean();
    const last = isReplaced && call('search', search, 'Faro');
    await sleep(1);
    see("the view's search is aborted", signals.get('Porto')?.aborted === true);
    await Promise.all([followUp, last]);
  },
);
