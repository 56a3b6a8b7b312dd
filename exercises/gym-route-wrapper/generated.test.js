import { cases } from 'faultline/testing';
import { wrap } from './solution.js';

const throws = [
  () => NaN,
  () => false,
  () => 0n,
  () => 'route',
  () => ({ status: 404 }),
];

cases(
  'passes on whatever any route throws',
  { throws },
  async ({ any, fake, call, sleep }) => {
    const passesOn = any.chance(0.2);
    const failsAfterwards = passesOn && any.boolean();
    const work = (req, res, next) => {
      if (passesOn) next('route');
      if (failsAfterwards) throw any.error();
      return any.of(any.value(), any.error());
    };
    const route = fake[any.of('sync', 'async')]('route', work, {
      fails: passesOn ? false : 0.6,
      args: (req, res) => [req, res],
    });
    const handler = wrap(route);
    const request = (nth) => {
      const [req, res] = [
        fake.object(`req ${nth}`, {}),
        fake.object(`res ${nth}`, { headersSent: any.chance(0.3) }),
      ];
      const next = fake.sync(`next of request ${nth}`, { fails: false });
      // The handler may return anything, and need not be async.
      return call(
        'the wrapped route',
        async () => void (await handler(req, res, next)),
      );
    };
    await Promise.all(
      any.list((index) => request(index + 1), { min: 1, max: 2 }),
    );
    await sleep(100);
  },
);

cases(
  'makes a new error for each falsy failure',
  { count: 3, rounds: 'one' },
  async ({ any, see, sleep }) => {
    const falsy = any.of(undefined, null, 0);
    const handler = wrap(() => Promise.reject(falsy));
    const errors = new Set();
    for (const url of ['/classes/1', '/classes/2'])
      handler({ url }, {}, (error) => errors.add(error));
    await sleep(100);
    see('The number of different errors for two requests', errors.size);
  },
);
