// The lists are made once, outside the function, so each call adds to the
// results of the last. Make them inside.
// @summary Creating the lists outside the function, so that results accumulate
// across calls.
const decoded = [];
const rejected = [];

export function decodeSearches(terms) {
  for (const term of terms) {
    try {
      decoded.push(decodeURIComponent(term));
    } catch (error) {
      rejected.push({ term, reason: error.message });
    }
  }
  return { decoded, rejected };
}
