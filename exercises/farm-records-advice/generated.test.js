import { cases } from 'faultline/testing';
import { adviceFor } from './solution.js';

class DamagedRecordError extends SyntaxError {}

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
  22,
];
const NAMES = [
  'QuotaExceededError',
  'NotFoundError',
  'SecurityError',
  'AbortError',
  'DataError',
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
