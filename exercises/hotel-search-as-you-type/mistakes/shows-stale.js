// Aborting is only a request. If the old search finishes anyway, you still show
// its hotels.
// @summary Showing hotels without checking whether the search was replaced
// meanwhile.
export function createSearch(findHotels, view) {
  let latest;

  return async function search(text) {
    latest?.abort();
    latest = new AbortController();
    const replaced = latest.signal;
    const signal = AbortSignal.any([replaced, AbortSignal.timeout(4000)]);
    try {
      const hotels = await findHotels(text, signal);
      view.show(hotels);
    } catch {
      if (replaced.aborted) return;
      view.fail(signal.aborted ? 'timeout' : 'error');
    }
  };
}
