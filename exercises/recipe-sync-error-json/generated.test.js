import { cases } from 'faultline/testing';
import { toReport } from './solution.js';

class BatchError extends AggregateError {
  name = 'BatchError';
}

class LockedError extends Error {}
LockedError.prototype.code = 'LOCKED';

/** `made` holds the errors so far, so that one can come twice, or in a loop. */
function valueFrom(any, levels, made = []) {
  if (made.length > 0 && any.chance(0.1)) return any.of(...made);
  if (levels === 0 || any.chance(0.15))
    return any.of(
      0,
      '',
      false,
      null,
      undefined,
      'offline',
      [1, 2],
      { toString: () => 'Cold', cause: 'frost' },
      Symbol('lost'),
      { name: 'Error', message: 'Cold', stack: 'at' },
    );

  const Kind = any.of(
    Error,
    Error,
    TypeError,
    RangeError,
    LockedError,
    AggregateError,
    BatchError,
  );
  const isAggregate = Kind === AggregateError || Kind === BatchError;
  const error = isAggregate ? new Kind([], any.text()) : new Kind(any.text());
  // Engines write different stacks.
  error.stack = any.of('at sync', 'at sync\nat main', '');
  made.push(error);
  if (any.chance(0.3)) error.code = any.of('LOCKED', 404, 0, '', false);
  if (any.chance(0.2)) error.status = 500;
  const inner = () => valueFrom(any, levels - 1, made);
  if (isAggregate) error.errors = any.list(inner, { max: 2 });
  else if (any.chance(0.2))
    Object.assign(
      error,
      { errors: ['No title'] },
      any.of({}, { name: 'AggregateError' }),
    );
  if (any.chance(isAggregate ? 0.4 : 0.85)) error.cause = inner();
  return error;
}

cases(
  'converts any value, down to four levels',
  { level: 'easy', rounds: 'one', count: 80 },
  ({ any, call }) => {
    const value = valueFrom(any, any.of(1, 2, 3, 5));
    call('toReport', toReport, value);
    if (any.chance(0.2)) call('toReport', toReport, value);
  },
);

cases(
  'keeps all of a long stack and a long list',
  { level: 'easy', rounds: 'one', count: 1 },
  ({ call }) => {
    const error = new AggregateError(
      Array(120).fill('offline'),
      'Sync failed. '.repeat(100),
    );
    error.stack = 'at sync\n'.repeat(300);
    call('toReport', toReport, error);
  },
);
