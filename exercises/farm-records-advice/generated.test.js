import { cases } from 'faultline/testing';
import { adviceFor } from './solution.js';

class DamagedRecordError extends SyntaxError {
  name = 'DamagedRecordError';
}

const MESSAGES = [
  '',
  'ENOENT: no such file',
  'ENOSPC: no space',
  'QuotaExceededError',
  'Unexpected token in JSON',
];
const CODES = [
  'ENOENT',
  'ENOSPC',
  'EACCES',
  'ENOTDIR',
  'EDQUOT',
  'EMFILE',
  'ENOSYS',
  'ERR_INVALID_URL',
  'QuotaExceededError',
  'SyntaxError',
  'constructor',
  22,
];
const NAMES = [
  'QuotaExceededError',
  'NotFoundError',
  'SecurityError',
  'AbortError',
  'ENOENT',
  'toString',
];

cases(
  'advises on any error, whatever its message',
  { count: 120 },
  ({ any, call }) => {
    const message = any.of(...MESSAGES);
    const coded = (Class, code) => Object.assign(new Class(message), { code });
    const make = any.of(
      () => coded(Error, any.of('ENOENT', 'ENOSPC')),
      () => coded(Error, any.of(...CODES)),
      () => coded(any.of(SyntaxError, TypeError), 'ERR_INVALID_ARG_VALUE'),
      () => new DOMException(message, any.of('QuotaExceededError', ...NAMES)),
      () => new (any.of(SyntaxError, DamagedRecordError))(message),
      () =>
        new (any.of(Error, TypeError, RangeError, ReferenceError, URIError))(
          message,
        ),
      () =>
        new Error(message, {
          cause: any.of(coded(Error, 'ENOENT'), new SyntaxError()),
        }),
    );
    call('adviceFor', adviceFor, any.error(make));
  },
);

cases(
  'is not fooled by the name of another kind of error',
  { count: 8, rounds: 'one' },
  ({ any, call }) => {
    const named = (name) => () =>
      Object.assign(new Error('Not a DOMException'), { name });
    const error = any.error(
      () =>
        new DOMException('A DOMException, for a bad selector', 'SyntaxError'),
      named('QuotaExceededError'),
      named('ENOSPC'),
    );
    call('adviceFor', adviceFor, error);
  },
);
