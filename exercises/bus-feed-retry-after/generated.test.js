import { cases } from 'faultline/testing';
import { loadBuses } from './solution.js';

// A TypeError with another message is not the original error.
const errors = (error) =>
  error instanceof TypeError
    ? { message: error.message }
    : { status: error.status };

function responseFrom(any, retryAfter) {
  const headers = retryAfter === undefined ? {} : { 'Retry-After': retryAfter };
  const response = any.chance(0.65)
    ? { status: any.of(429, 503), text: 'Busy', delay: any.of(0, 0, 250) }
    : any.response({ json: any.list(any.word, { max: 2 }) });
  return { ...response, headers };
}

cases(
  'waits as long as any response says',
  { errors, rounds: 'one', count: 80 },
  async ({ any, fake, call, see, sleep }) => {
    // An HTTP date has no milliseconds, so start on a whole second.
    await sleep(1000 - (Date.now() % 1000));
    const start = Date.now();
    const header = () =>
      any.of(
        String(any.of(0, 1, 2, 9, 29, 30, 30, 31, 120)),
        new Date(
          start + 1000 * any.of(-60, 0, 3, 12, 30, 31, 45),
        ).toUTCString(),
        any.of(undefined, 'soon', 'later'),
      );
    const times = [];
    const responses = any.list(() => responseFrom(any, header()), {
      min: 3,
      max: 3,
    });
    fake.route('GET /api/buses', responses, {
      sent: () => {
        times.push(Date.now() - start);
        return '/api/buses';
      },
    });
    await call('loadBuses', loadBuses);
    see('The list of request times, in ms,', times);
    see('The time at which loadBuses ends, in ms,', Date.now() - start);
  },
);

cases(
  'gives calls that overlap three requests each',
  { errors, checks: ['time'], rounds: 'one', count: 12 },
  async ({ any, fake, call, sleep }) => {
    fake.route(
      'GET /api/buses',
      any.list(() => responseFrom(any, any.of('1', '2', undefined)), {
        min: 6,
        max: 6,
      }),
    );
    const first = call('loadBuses', loadBuses);
    await sleep(any.of(7, 1507));
    await Promise.all([first, call('loadBuses', loadBuses)]);
  },
);
