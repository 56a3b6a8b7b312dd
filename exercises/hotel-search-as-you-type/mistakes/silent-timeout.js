// A timeout is passed over in silence. The combined signal aborts for both
// reasons, so it cannot tell you which one applied.
// @summary Ignoring every abort of the combined signal, so that timeouts show
// nothing.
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
      if (signal.aborted) return;
      view.fail(signal.aborted ? 'timeout' : 'error');
    }
  };
}
