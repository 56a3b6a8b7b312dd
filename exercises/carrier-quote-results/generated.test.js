import { cases } from 'faultline/testing';
import { NoServiceError } from './errors.js';
import { cheapestQuote, tryQuote, unwrap } from './solution.js';

class TooHeavyError extends NoServiceError {}

const FAULTS = [
  (message) => new AggregateError([], message),
  (message) => new AggregateError([new NoServiceError()], message),
  (message) => new Error(message, { cause: new NoServiceError() }),
  (message) => Object.assign(new Error(message), { name: 'NoServiceError' }),
];

class IslandError extends NoServiceError {
  name = 'IslandError';
}

// A carrier always gives the same answer, so how often it is asked is left open.
function carrierFrom({ any, fake }, parcel, kind, commonRefusal) {
  const name = any.of(
    'Swift',
    'Air',
    'Van',
    '',
    '7',
    'constructor',
    any.word(),
  );
  const pence = any.of(
    0,
    90,
    450,
    450,
    1200,
    5_000_000_000,
    any.integer(0, 99999),
  );
  const error =
    kind === 'faulty'
      ? any.thrown(...FAULTS)
      : (commonRefusal ??
        any.error(
          NoServiceError,
          TooHeavyError,
          IslandError,
          () => new NoServiceError('Too far'),
        ));
  function quote(given) {
    if (given?.kg !== parcel.kg)
      throw new TypeError('quote was not given the parcel');
    if (kind !== 'willing') throw error;
    return pence;
  }
  return fake.object(name, {
    name,
    quote: fake.sync(quote, { fails: false, compare: false }),
  });
}

cases('tries any carrier', { count: 40 }, (kit) => {
  const parcel = { kg: kit.any.integer(1, 30) };
  const carrier = carrierFrom(
    kit,
    parcel,
    kit.any.of('willing', 'refusing', 'faulty'),
  );
  kit.call('tryQuote', tryQuote, carrier, parcel);
});

cases('picks the cheapest of any carriers', { errors: ['errors'] }, (kit) => {
  const { any, call } = kit;
  const parcel = { kg: any.integer(1, 30) };
  const refusing = any.of(0, 0.4, 0.4, 1);
  const kinds = any.list(
    () => (any.chance(refusing) ? 'refusing' : 'willing'),
    { max: any.of(3, 5, 5, 12) },
  );
  // One at most: which of two faults wins is left open.
  if (any.chance(0.25)) kinds.push('faulty');
  const commonRefusal = any.chance(0.25)
    ? any.error(NoServiceError)
    : undefined;
  const carriers = any
    .shuffled(kinds)
    .map((kind) => carrierFrom(kit, parcel, kind, commonRefusal));
  if (carriers.length > 0 && any.chance(0.2)) carriers.push(carriers[0]);
  call('cheapestQuote', cheapestQuote, carriers, parcel);
});

cases(
  'unwraps any result',
  { checks: ['identity'], count: 40 },
  ({ any, call }) => {
    const result = any.boolean()
      ? {
          ok: true,
          value: any.of(
            any.value(),
            any.value(),
            any.error(),
            { ok: false },
            { ok: true, value: 1 },
          ),
          ...any.of({}, {}, { error: any.error() }),
        }
      : {
          ok: false,
          ...any.of({}, {}, { value: 450 }),
          error: any.thrown(
            NoServiceError,
            (message) => new AggregateError([any.error()], message),
          ),
        };
    call('unwrap', unwrap, result);
  },
);
