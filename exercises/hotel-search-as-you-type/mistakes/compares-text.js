// Someone can type a letter and delete it, so two searches may have the same
// text. To know whether a search was replaced, ask its own controller.
// @summary Identifying the latest search by its text, which two searches can
// share.
export function createSearch(findHotels, view) {
  let latest;
  let latestText;

  return async function search(text) {
    latest?.abort();
    latestText = text;
    latest = new AbortController();
    const replaced = latest.signal;
    const signal = AbortSignal.any([replaced, AbortSignal.timeout(4000)]);
    try {
      const hotels = await findHotels(text, signal);
      if (text === latestText) view.show(hotels);
    } catch {
      if (text !== latestText) return;
      view.fail(signal.aborted ? 'timeout' : 'error');
    }
  };
}
