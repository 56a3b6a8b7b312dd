import { cases } from 'faultline/testing';
import { createBusy } from './solution.js';

cases(
  'shows one spinner for any nested work, whatever fails',
  { checks: ['order', 'identity'], rounds: 'one', count: 45 },
  ({ any, fake, call }) => {
    const spinnerAt = (place) =>
      fake.object(place, {
        show: fake.sync({ fails: 0.15 }),
        hide: fake.sync({ fails: false }),
      });
    const spinner = spinnerAt('spinner');
    const atDesk = createBusy(spinner);
    const atKiosk = createBusy(any.of(spinner, spinnerAt('otherSpinner')));
    const finish = fake.sync('the last step of the work', () => any.value(), {
      fails: 0.3,
    });

    function jobFrom(depth) {
      const whileBusy = any.of(atDesk, atDesk, atDesk, atKiosk);
      const inner = any.list(() => jobFrom(depth + 1), {
        max: [2, 1, 1, 0][depth],
      });
      const recovers = any.boolean();
      return () =>
        call('whileBusy', whileBusy, () => {
          for (const job of inner) {
            const { ok, error } = job();
            if (!ok && !recovers) throw error;
          }
          return finish();
        });
    }
    for (const job of any.list(() => jobFrom(0), { min: 1, max: 3 })) job();
  },
);

cases(
  'gives back any result at once, from any depth',
  { checks: ['order'], rounds: 'one', count: 10 },
  ({ any, fake, see }) => {
    const spinner = fake.object('spinner', {
      show: fake.sync({ fails: false }),
      hide: fake.sync({ fails: false }),
    });
    const whileBusy = createBusy(spinner);
    const result = any.of(new Promise(() => {}), () => 'F12', any.error());
    let depth = any.of(0, 2, 24);
    const work = () => (depth-- > 0 ? whileBusy(work) : result);
    see(
      'whileBusy returns the very result of the work',
      whileBusy(work) === result,
    );
  },
);
