import { cases } from 'faultline/testing';
import { bookRoom } from './solution.js';

const GAVE_UP = 'Booking not confirmed';

const options = {
  checks: ['time', 'aborts'],
  rounds: 'one',
  count: 45,
  // An aborted attempt may fail with any kind of error.
  errors: ({ message, status, cause }) =>
    message === GAVE_UP
      ? {
          message,
          hasCause: cause !== undefined,
          wasAborted: !['HttpError', 'NetworkError'].includes(cause?.name),
          cause: cause instanceof DOMException ? undefined : cause,
        }
      : { status },
};

cases(
  'books once, whatever the hotel does',
  options,
  async ({ any, fake, call, sleep }) => {
    const response = (isLast) => ({
      json: any.of({ reference: any.id() }, null),
      ...(isLast
        ? any.of(
            {},
            {},
            { status: any.of(400, 402, 409, 501) },
            { json: undefined, text: '<html>' },
            { status: 503 },
          )
        : any.of(
            { status: any.of(408, 429, 500, 502, 503, 504) },
            { fail: any.of('drop', 'body', 'hang', 'stall') },
          )),
      delay: any.of(0, 0, 0, 130, 2930, 3070),
    });
    const keys = [];
    fake.route(
      'POST /api/bookings',
      [...any.list(() => response(false)), response(true)],
      {
        sent({ headers, body }) {
          const key = headers['idempotency-key'];
          if (!keys.includes(key)) keys.push(key);
          return { body, key: `key number ${keys.indexOf(key) + 1}` };
        },
      },
    );
    const booking = { room: any.word(), ...any.of({}, { id: 7, key: 'card' }) };
    const total = () =>
      any.of(500, 1000, 2500, 3000, 4000, 7000, 15000, 130000, 2100000) +
      any.of(0, 0, 1);
    const [first, second] = [total(), total()];
    const next = any.of('none', 'none', 'afterwards', 'meanwhile');
    const booked = call('bookRoom', bookRoom, booking, first);
    if (next !== 'none') {
      await (next === 'afterwards' ? booked : sleep(7));
      await call('bookRoom', bookRoom, booking, second);
    }
    await booked;
  },
);
