// A bad term adds something to `decoded` as well. The lines after a
// `try…catch` run whether or not it failed.
// @summary Pushing after the `try…catch`, so that a bad term adds `undefined`
// to `decoded`.
export function decodeSearches(terms) {
  const decoded = [];
  const rejected = [];
  for (const term of terms) {
    let text;
    try {
      text = decodeURIComponent(term);
    } catch (error) {
      rejected.push({ term, reason: error.message });
    }
    decoded.push(text);
  }
  return { decoded, rejected };
}
