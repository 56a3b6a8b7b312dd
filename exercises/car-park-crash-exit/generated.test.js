import { cases } from 'faultline/testing';
import { createCrashHandler } from './solution.js';

// No two of these add up to exactly 5000.
const DELAYS = [10, 10, 300, 2600, 4989, 4991, 5001, Infinity];
const FALSY = [() => undefined, () => null, () => 0];

cases(
  'exits once and in time, whatever the steps do',
  { checks: ['time', 'timers'], nonErrors: false, throwsSync: false },
  async ({ any, fake, call, see, sleep }) => {
    const fatal = any.of(any.error(), any.error(), null);
    const [open, flush] = [1, 2].map(() => ({
      delay: any.of(...DELAYS),
      fails: any.chance(0.4),
      throws: any.of(FALSY, FALSY, [() => fatal]),
    }));
    const total = open.delay + flush.delay;
    let hasLogged = false;
    // What is logged or flushed after the deadline is left open, and so is a label beside a logged error.
    const crash = createCrashHandler({
      log: fake.sync('log', () => (hasLogged = true), {
        fails: false,
        compare: total > 5000 && (open.fails || flush.fails) ? false : 'calls',
        args: (...args) => args.filter((arg) => typeof arg !== 'string'),
      }),
      barriers: fake.object('barriers', {
        open: fake.async(
          () => see('the error is logged first', hasLogged),
          open,
        ),
      }),
      reports: fake.object('reports', {
        flush: fake.async({
          ...flush,
          compare: open.delay > 5000 ? false : 'calls',
        }),
      }),
      exit: fake.sync('exit', { fails: false }),
    });

    const listener = (error) =>
      see('the listener returns a promise', crash(error) instanceof Promise);

    await sleep(any.of(0, 6000));
    call('the listener', listener, fatal);
    const over = sleep(Math.min(total, 5000) + 1);
    for (const when of any.list(() => any.of('at once', 'soon', 'after'), {
      max: 2,
    })) {
      if (when !== 'at once') await (when === 'soon' ? sleep(3) : over);
      call('the listener', listener, any.of(fatal, any.error()));
    }
    await over;
  },
);
