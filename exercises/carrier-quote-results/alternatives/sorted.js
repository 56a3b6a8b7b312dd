// Collects every result and sorts the successful ones, with ties staying in
// order; useful if you later want a ranked list.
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
  const results = carriers.map((carrier) => tryQuote(carrier, parcel));
  const [best] = results
    .filter(({ ok }) => ok)
    .sort((a, b) => a.value.pence - b.value.pence);
  if (best) return best;
  const refusals = results.map((result) => result.error);
  const error = new AggregateError(refusals, 'No carrier takes this parcel');
  return { ok: false, error };
}

export function unwrap(result) {
  if (!result.ok) throw result.error;
  return result.value;
}
