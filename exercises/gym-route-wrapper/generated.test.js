import { cases } from 'faultline/testing';
import { wrap } from './solution.js';

const throws = [() => NaN, () => false, () => 'route', () => ({ status: 404 })];

cases(
  'passes on whatever any route throws',
  { throws },
  async ({ any, fake, call, sleep }) => {
    const passesOn = any.chance(0.2);
    const work = (req, res, next) => {
      if (passesOn) next('route');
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
        fake.object(`res ${nth}`, {}),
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
