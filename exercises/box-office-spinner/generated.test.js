import { cases } from 'faultline/testing';
import { createBusy } from './solution.js';

cases(
  'shows one spinner for any nested work, whatever fails',
  { checks: ['order'], rounds: 'one', count: 45 },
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
