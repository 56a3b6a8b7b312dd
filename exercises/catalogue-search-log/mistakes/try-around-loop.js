// The first bad term ends your loop, so the terms after it are lost. Think
// about how much of the function a failure abandons.
// @summary Putting the `try` around the loop, so the first bad term ends it.
export function decodeSearches(terms) {
  const decoded = [];
  const rejected = [];
  let term;
  try {
    for (term of terms) decoded.push(decodeURIComponent(term));
  } catch (error) {
    rejected.push({ term, reason: error.message });
  }
  return { decoded, rejected };
}
