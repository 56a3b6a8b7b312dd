// A replaced search reports an error. When it fails, does your code ask that
// search's own signal whether it was cancelled?
// @summary Checking the newest search's signal, so that a replaced search shows
// an error.
export function createSearch(findHotels, view) {
  let latest;

  return async function search(text) {
    latest?.abort();
    latest = new AbortController();
    const replaced = latest.signal;
    const signal = AbortSignal.any([replaced, AbortSignal.timeout(4000)]);
    try {
      const hotels = await findHotels(text, signal);
      if (!replaced.aborted) view.show(hotels);
    } catch {
      if (latest.signal.aborted) return;
      view.fail(signal.aborted ? 'timeout' : 'error');
    }
  };
}
