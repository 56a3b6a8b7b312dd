// cheapestQuote throws when no carrier will take the parcel. Its callers
// expect a result in that case too.
// @summary Throwing the `AggregateError` where callers expect a failed result.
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
  throw error;
}

export function unwrap(result) {
  if (!result.ok) throw result.error;
  return result.value;
}
