import { cases } from 'faultline/testing';
import { NoServiceError } from './errors.js';
import { cheapestQuote, tryQuote, unwrap } from './solution.js';

class TooHeavyError extends NoServiceError {}

// A carrier always gives the same answer, so how often it is asked is left open.
function carrierFrom({ any, fake }, parcel, kind) {
  const name = any.of('Swift', 'Air', 'Van', any.word());
  const pence = any.of(0, 90, 450, 450, 1200, any.integer(0, 99999));
  const error =
    kind === 'faulty'
      ? any.thrown((message) => new AggregateError([], message))
      : any.error(NoServiceError, TooHeavyError);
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

cases('tries any carrier', { count: 30 }, (kit) => {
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
    { max: 5 },
  );
  // One at most: which of two faults wins is left open.
  if (any.chance(0.25)) kinds.push('faulty');
  const carriers = any
    .shuffled(kinds)
    .map((kind) => carrierFrom(kit, parcel, kind));
  call('cheapestQuote', cheapestQuote, carriers, parcel);
});

cases('unwraps any result', { count: 25 }, ({ any, call }) => {
  const result = any.boolean()
    ? {
        ok: true,
        value: any.of(any.value(), any.value(), any.error(), { ok: false }),
      }
    : {
        ok: false,
        error: any.thrown(
          NoServiceError,
          (message) => new AggregateError([any.error()], message),
        ),
      };
  call('unwrap', unwrap, result);
});
