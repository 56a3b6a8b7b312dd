import { cases } from 'faultline/testing';
import { findSlide } from './solution.js';

cases(
  'searches any slides, whichever step fails',
  { checks: ['order'], count: 70 },
  ({ any, fake, call }) => {
    const minCells = any.of(0, 1, 50, 50);
    const ids = any.list(() => any.of(any.word(), any.word(), 0, ''));
    const risky = { fails: any.of(0, 0.1, 0.25) };
    const scope = fake.object('scope', {
      lampOn: fake.sync(risky),
      load: fake.sync(risky),
      focus: fake.sync(() => any.chance(0.7), risky),
      countCells: fake.sync(
        () =>
          any.of(0, Math.max(minCells - 1, 0), minCells, any.integer(0, 90)),
        risky,
      ),
      unload: fake.sync({ fails: false }),
      lampOff: fake.sync({ fails: false }),
    });
    call('findSlide', findSlide, ids, scope, minCells);
  },
);
