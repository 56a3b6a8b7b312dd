import { cases } from 'faultline/testing';
import { toReport } from './solution.js';

class BatchError extends AggregateError {
  name = 'BatchError';
}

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
      Symbol('lost'),
      { name: 'Error', message: 'Cold', stack: 'at' },
    );

  const Kind = any.of(
    Error,
    Error,
    TypeError,
    RangeError,
    AggregateError,
    BatchError,
  );
  const isAggregate = Kind === AggregateError || Kind === BatchError;
  const error = isAggregate ? new Kind([], any.text()) : new Kind(any.text());
  // Engines write different stacks.
  error.stack = any.of('at sync', 'at sync\nat main');
  made.push(error);
  if (any.chance(0.3)) error.code = any.of('LOCKED', 404, 0, '');
  if (any.chance(0.2)) error.status = 500;
  const inner = () => valueFrom(any, levels - 1, made);
  if (isAggregate) error.errors = any.list(inner, { max: 2 });
  else if (any.chance(0.2)) error.errors = ['No title'];
  if (any.chance(isAggregate ? 0.4 : 0.85)) error.cause = inner();
  return error;
}

cases(
  'converts any value, down to four levels',
  { level: 'easy', rounds: 'one' },
  ({ any, call }) => {
    const value = valueFrom(any, any.of(1, 2, 3, 5));
    call('toReport', toReport, value);
    if (any.chance(0.2)) call('toReport', toReport, value);
  },
);
