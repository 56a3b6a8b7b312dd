import { cases } from 'faultline/testing';
import { planTrip } from './solution.js';
import { TooSlowError } from './too-slow-error.js';

const throws = [
  (message) => new DOMException(message, 'AbortError'),
  (message) => new DOMException(message, 'TimeoutError'),
  TooSlowError,
];

cases(
  'keeps to any limit, whichever call is slow or fails',
  {
    checks: ['timers'],
    throws,
    throwsSync: false,
    nonErrors: false,
    count: 55,
  },
  async ({ any, fake, call, see, now }) => {
    const limit = any.chance(0.1) ? 0 : any.of(100, 1000, 600000);
    const total = limit === 0 ? 500 : limit + any.of(-60, -30, -1, 1, 500);
    const lookUpTime = any.of(10, total - 10);
    const [from, to] = [any.id(), any.id()];
    // Only one look-up takes time or fails, so they may run in turn or together.
    const slowPlace = any.of(from, to);
    const timed = (name, delay, result) =>
      fake.async(name, result, { delay, abortable: true, compare: false });
    const lookUp = timed('the look-up', lookUpTime, () => `at ${slowPlace}`);
    const findRoute = timed('the route search', total - lookUpTime, () =>
      any.value(),
    );

    let latest;
    function watched(work, options) {
      latest = { signal: options?.signal };
      return work(options);
    }
    const maps = fake.object('maps', {
      locate: fake.sync(
        (place, options) =>
          place === slowPlace
            ? watched(lookUp, options)
            : Promise.resolve(`at ${place}`),
        { fails: false, compare: false },
      ),
      route: fake.sync((start, end, options) => watched(findRoute, options), {
        fails: false,
        args: (start, end) => [start, end],
      }),
    });
    const { error } = await call('planTrip', planTrip, from, to, maps, limit);
    see('The time at which planTrip ends', now());
    // With no time at all, there need not be a call.
    if (now() === limit)
      see(
        'the call under way is aborted',
        !latest || latest.signal?.aborted === true,
      );
    else if (error) see("The error's fields", { ...error, cause: error.cause });
  },
);
