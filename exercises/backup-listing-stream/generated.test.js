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
  async ({ any, fake, call }) => {
    const pages = any.list(() =>
      any.list(() => any.text(), { max: any.of(0, 2, 3) }),
    );
    // One method fails at most: if two did, either error would do.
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
      nextPage: fake.async(() => pages.shift() ?? null, {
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
  },
);
