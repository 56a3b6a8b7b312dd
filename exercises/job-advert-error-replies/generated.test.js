import { cases } from 'faultline/testing';
import { ApiError } from './api-error.js';
import { createErrorHandler } from './solution.js';

class SearchError extends ApiError {
  name = 'SearchError';
  query = 'SELECT *';
  requestId = 'search-88';
}

function errorFrom(any) {
  const status = any.chance(0.9) ? any.integer(400, 599, 499, 500) : 304;
  const code = any.of('NO_ADVERT', 'INTERNAL', 'BAD_JSON', '', 0);
  const type = any.of(
    'entity.too.large',
    'entity.parse',
    'entity.parse.failed.twice',
    'constructor',
    undefined,
  );
  return any.error(
    (message) => new ApiError(status, code, any.of(message, '')),
    (message) => new SearchError(status, code, message, { cause: 'search-3' }),
    (message) =>
      Object.assign(any.of(new SyntaxError(message), new Error(message), {}), {
        type: 'entity.parse.failed',
        status,
      }),
    (message) =>
      Object.assign(new SyntaxError(message), { status, code, type }),
    (message) =>
      Object.assign(any.of(new Error(), {}), {
        name: 'ApiError',
        status,
        code,
        message,
      }),
    (message) =>
      new Error(message, {
        cause: any.of(new ApiError(status, code, message), {
          type: 'entity.parse.failed',
        }),
      }),
    (message) =>
      any.of(message, 'entity.parse.failed', 404, new TypeError(message)),
  );
}

cases(
  'handles any errors, one after another',
  { result: () => {}, rounds: 'one', count: 80 },
  ({ any, fake, call }) => {
    const quiet = { fails: false };
    const handler = createErrorHandler(fake.sync('log', quiet));
    const [repeated, id] = [errorFrom(any), any.of(any.id(), 0, '')];
    for (const nth of any.of([''], [' 1', ' 2'])) {
      const res = fake.object(`res${nth}`, {
        headersSent: any.chance(0.25),
        status: fake.sync(() => res, quiet),
        json: fake.sync(() => Object.assign(res, { headersSent: true }), quiet),
      });
      call(
        'the handler',
        handler,
        any.of(repeated, errorFrom(any)),
        { id: any.of(id, any.id()) },
        res,
        fake.sync(`next${nth}`, quiet),
      );
    }
  },
);
