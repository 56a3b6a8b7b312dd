// You keep quiet about an `AbortError`, but a replaced search can fail with
// some other error, and nobody wants that one either.
// @summary Ignoring only `AbortError`, although a replaced search can fail with
// any error.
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
    } catch (error) {
      if (error.name === 'AbortError') return;
      view.fail(signal.aborted ? 'timeout' : 'error');
    }
  };
}
