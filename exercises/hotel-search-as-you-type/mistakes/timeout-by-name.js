// A TimeoutError can also come from inside findHotels. To know whether your 4
// seconds ran out, ask your own signal.
// @summary Recognising the timeout by name, although `findHotels` can have its
// own `TimeoutError`.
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
      if (replaced.aborted) return;
      view.fail(error.name === 'TimeoutError' ? 'timeout' : 'error');
    }
  };
}
