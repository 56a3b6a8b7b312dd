// unwrap takes a falsy value for a failure. The flag is there so that you need
// not guess from the value.
// @summary Testing `value` instead of `ok`, so that a falsy value counts as
// failure.
import { NoServiceError } from './errors.js';

export function tryQuote(carrier, parcel) {
  try {
    const pence = carrier.quote(parcel);
    return { ok: true, value: { carrier: carrier.name, pence } };
  } catch (error) {
    if (!(error instanceof NoServiceError)) throw error;
    return { ok: false, error };
  }
}

export function cheapestQuote(carriers, parcel) {
  const refusals = [];
  let best;
  for (const carrier of carriers) {
    const result = tryQuote(carrier, parcel);
    if (!result.ok) refusals.push(result.error);
    else if (!best || result.value.pence < best.value.pence) best = result;
  }
  if (best) return best;
  const error = new AggregateError(refusals, 'No carrier takes this parcel');
  return { ok: false, error };
}

export function unwrap(result) {
  if (!result.value) throw result.error;
  return result.value;
}
