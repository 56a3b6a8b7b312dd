import { cases } from 'faultline/testing';
import { ListingError } from './errors.js';
import { listFiles } from './solution.js';

cases(
  'lists any pages, however the listing ends',
  {
    checks: ['order'],
    errors: ['delivered', 'cause'],
    throws: [() => new ListingError(99)],
    throwsSync: false,
    count: 60,
  },
  async ({ any, fake, call, see }) => {
    const pages = any.list(() =>
      any.list(() => any.text(), { max: any.of(0, 2, 3) }),
    );
    if (any.chance(0.1)) pages.unshift([], [], [], [], [], []);
    const before = JSON.stringify(pages);
    let asked = 0;
    const failing = any.of(
      'none',
      'none',
      'connect',
      'nextPage',
      'nextPage',
      'nextPage',
      'disconnect',
      'disconnect',
    );
    const server = fake.object('server', {
      connect: fake.async({ fails: failing === 'connect' }),
      nextPage: fake.async(() => pages[asked++] ?? null, {
        fails: failing === 'nextPage' ? 0.4 : false,
      }),
      disconnect: fake.async({ fails: failing === 'disconnect' }),
    });
    const useName = fake.async('useName', { fails: any.of(0, 0, 0.3) });
    let wanted = any.of(1, 2, 3, Infinity, Infinity, Infinity);
    await call('the loop over listFiles', async () => {
      for await (const name of listFiles(server)) {
        await useName(name);
        if (--wanted === 0) break;
      }
    });
    see(
      "the server's pages are left as they were",
      JSON.stringify(pages) === before,
    );
  },
);

cases(
  'gives one of the errors when a page and the disconnection both fail',
  { count: 6, rounds: 'one' },
  async ({ any, fake, see }) => {
    const [pageError, disconnectError] = [any.error(), any.error()];
    const failing = (error) =>
      fake.async(
        () => {
          throw error;
        },
        { fails: false },
      );
    const server = fake.object('server', {
      connect: fake.async({ fails: false }),
      nextPage: failing(pageError),
      disconnect: failing(disconnectError),
    });
    const ending = await listFiles(server)
      .next()
      .catch((thrown) => thrown);
    // `await using` gives both errors in one.
    const error = ending instanceof SuppressedError ? ending.error : ending;
    see(
      'the error is either the ListingError or that of disconnect',
      error === disconnectError ||
        (error instanceof ListingError && error.cause === pageError),
    );
  },
);

cases(
  'counts two listings side by side',
  { errors: ['delivered'], count: 4, rounds: 'one' },
  async ({ any, fake, call }) => {
    const listings = any.shuffled([1, 3]).map((length) => {
      const pages = [Array.from({ length }, () => any.id())];
      const error = any.error();
      return listFiles(
        fake.object(`server of ${length}`, {
          connect: fake.async({ fails: false }),
          nextPage: fake.async(
            () => {
              if (pages.length === 0) throw error;
              return pages.pop();
            },
            { fails: false },
          ),
          disconnect: fake.async({ fails: false }),
        }),
      );
    });
    for (let step = 0; step < 4; step++)
      for (const listing of listings) await call.method(listing, 'next');
  },
);
