// The AggregateError holds whole results. It should hold the errors inside
// them.
// @summary Putting whole results in the `AggregateError` instead of the errors
// inside them.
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
    if (!result.ok) refusals.push(result);
    else if (!best || result.value.pence < best.value.pence) best = result;
  }
  if (best) return best;
  const error = new AggregateError(refusals, 'No carrier takes this parcel');
  return { ok: false, error };
}

export function unwrap(result) {
  if (!result.ok) throw result.error;
  return result.value;
}
