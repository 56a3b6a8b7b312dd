// A bug in a carrier comes back as a refusal. Only the failure that you expect
// should become a value.
// @summary Turning every error into a result, so a carrier's bug looks like a
// refusal.
import { NoServiceError } from './errors.js';

export function tryQuote(carrier, parcel) {
  try {
    const pence = carrier.quote(parcel);
    return { ok: true, value: { carrier: carrier.name, pence } };
  } catch (error) {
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
  if (!result.ok) throw result.error;
  return result.value;
}
