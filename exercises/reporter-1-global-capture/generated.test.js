import { cases } from 'faultline/testing';
import { fire } from './page.js';
import { createReporter } from './solution.js';

const refuse = () => {
  throw new Error('No access');
};

class SeatError extends Error {
  get code() {
    return 'NO_SEAT';
  }
}

function thrownFrom(any, causes) {
  if (causes === 0 && any.chance(0.6))
    return any.of(
      any.value(),
      any.value(),
      any.of(Symbol('late'), 7n, NaN, ['a', 'b'], { toString: () => 'Late' }),
      { name: 'Error', message: 'Late', stack: '', code: 7, cause: 'fog' },
      any.of(Object.create(null), { toString: refuse }),
      any.of(
        Object.assign(() => {}, { toString: () => 'book' }),
        'Late. '.repeat(400),
      ),
    );
  const error = new (any.of(Error, TypeError, RangeError, SeatError))(
    any.text(),
  );
  error.stack = any.of('at book.js:4', 'at pay.js:9', '');
  if (!(error instanceof SeatError))
    Object.assign(
      error,
      any.of(
        {},
        { code: any.of('FULL', 0, '', null, false) },
        { name: any.of('FareError', ''), status: 409, errors: [] },
      ),
    );
  if (causes > 0)
    error.cause = any.chance(0.25)
      ? any.of(error, error, null, 0, '')
      : thrownFrom(any, causes - 1);
  if (any.chance(0.08))
    Object.defineProperty(error, any.of('name', 'message', 'stack', 'code'), {
      get: refuse,
    });
  return error;
}

cases(
  'reports anything at once, whatever the sink does',
  { checks: ['order'], count: 70 },
  ({ any, fake, call }) => {
    const reporter = createReporter(any.of(fake.sync, fake.async)('sink'));
    // What capture returns is left open.
    const capture = (...args) => void reporter.capture(...args);
    for (let left = any.integer(1, 2); left > 0; left--) {
      const context = any.of([], [{ page: any.text(), error: any.value() }]);
      call(
        'capture',
        capture,
        thrownFrom(any, any.of(0, 0, 0, 1, 2, 4, 5, 6)),
        ...context,
      );
    }
  },
);

cases(
  'listens to each target until it is told to stop',
  { count: 40 },
  ({ any, fake, see }) => {
    const reporter = createReporter(any.of(fake.sync, fake.async)('sink'));
    const pages = [1, 2].map(() => {
      const target = new EventTarget();
      return { target, remove: reporter.install(target) };
    });
    for (let left = any.integer(1, 6); left > 0; left--) {
      const page = any.of(...pages);
      if (any.chance(0.3)) {
        const { remove } = page;
        remove();
        if (any.boolean()) page.remove = reporter.install(page.target);
      }
      const thrown = any.of(any.value(), thrownFrom(any, 0));
      const event = any.boolean()
        ? fire(page.target, 'error', { error: thrown, message: any.text() })
        : fire(page.target, 'unhandledrejection', { reason: thrown });
      see('the event is cancelled', event.defaultPrevented);
    }
  },
);

cases(
  'reports a value that cannot be read, and a capture from inside the sink',
  { count: 12, rounds: 'one' },
  ({ any, fake, call }) => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const thrown = any.of(
      proxy,
      Object.defineProperty(new Error('Late'), 'cause', { get: refuse }),
      Object.assign(new Error('Late', { cause: proxy }), { stack: '' }),
      'Late',
    );
    const captureAgain = ({ context }) =>
      context.again && reporter.capture('Sink is slow');
    const reporter = createReporter(
      fake.sync('sink', captureAgain, { fails: false }),
    );
    createReporter(fake.sync('the sink of another reporter'));
    call('capture', (context) => void reporter.capture(thrown, context), {
      again: any.boolean(),
    });
  },
);
