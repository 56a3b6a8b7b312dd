import { cases } from 'faultline/testing';
import { loadBuses } from './solution.js';

// An error of the same class with another message is not the original error.
function errors(error) {
  if (error instanceof TypeError) return { message: error.message };
  if (error instanceof SyntaxError)
    return {
      quotesTheBody: error.message.includes('<'),
      hasCause: 'cause' in error,
    };
  return { status: error.status };
}

const busy = (any, retryAfter) => ({
  status: any.of(429, 503),
  headers: retryAfter === undefined ? {} : { 'Retry-After': retryAfter },
  text: 'Busy',
  fail: any.chance(0.15) ? any.of('body', 'stall') : undefined,
  delay: any.of(0, 0, 250),
});

cases(
  'waits as long as any header says',
  { errors, rounds: 'one', count: 45 },
  async ({ any, fake, call, see, sleep }) => {
    // An HTTP date has no milliseconds, so start on a whole second.
    await sleep(1000 - (Date.now() % 1000));
    const start = Date.now();
    const dates = [-60, 0, 3, 30, 86405, 31].map((seconds) =>
      new Date(start + 1000 * seconds).toUTCString(),
    );
    const refusal = () =>
      busy(
        any,
        any.of(
          '0',
          '2',
          '12',
          '30',
          '31',
          '05',
          '2030',
          'soon',
          'later',
          undefined,
          ...dates,
        ),
      );
    const justTooLong = { ...busy(any, dates.at(-1)), delay: 999 };
    const first = any.chance(0.1) ? justTooLong : refusal();
    const times = [];
    function sent() {
      times.push(Date.now() - start);
      return '/api/buses';
    }
    fake.route('GET /api/buses', [first, refusal(), { json: [any.word()] }], {
      sent,
    });
    await call('loadBuses', loadBuses);
    see('The timing of the requests (in ms)', times);
    see('The time at which loadBuses ends (in ms)', Date.now() - start);
  },
);

cases(
  'retries only a 429 or a 503, and counts for each call',
  { errors, checks: ['time'], rounds: 'one', count: 35 },
  async ({ any, fake, call, sleep }) => {
    const response = () =>
      any.chance(0.6)
        ? busy(any, any.of('1', '2', undefined))
        : {
            ...any.response({ json: any.of([], ['X5'], null) }),
            headers: any.of({}, { 'Retry-After': '1' }),
          };
    fake.route('GET /api/buses', any.list(response, { min: 6, max: 6 }));
    const first = call('loadBuses', loadBuses);
    if (any.chance(0.4)) {
      await sleep(any.of(7, 1507));
      await call('loadBuses', loadBuses);
    }
    await first;
  },
);
