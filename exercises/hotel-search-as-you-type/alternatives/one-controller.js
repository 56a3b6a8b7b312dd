// Uses one controller for both reasons and compares it with the current one to
// detect replacement, which avoids `AbortSignal.any`.
export function createSearch(findHotels, view) {
  let current;
  return async (text) => {
    current?.abort();
    const mine = (current = new AbortController());
    const timer = setTimeout(() => mine.abort(), 4000);
    const [result] = await Promise.allSettled([
      Promise.try(findHotels, text, mine.signal),
    ]);
    clearTimeout(timer);
    if (current !== mine) return;
    if (result.status === 'fulfilled') view.show(result.value);
    else view.fail(mine.signal.aborted ? 'timeout' : 'error');
  };
}
