// Your `reason` seems to be the whole error. The task asks for one of its
// properties.
// @summary Storing the whole error as the reason instead of its `message`.
export function decodeSearches(terms) {
  const decoded = [];
  const rejected = [];
  for (const term of terms) {
    try {
      decoded.push(decodeURIComponent(term));
    } catch (error) {
      rejected.push({ term, reason: error });
    }
  }
  return { decoded, rejected };
}
