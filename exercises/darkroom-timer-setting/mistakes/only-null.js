// You deal with a missing key, but any other valid JSON is returned as it is.
// Check that the value is a setting the timer can use.
// @summary Handling a missing key but returning JSON of the wrong shape
// unchecked.
export function loadTimer(storage) {
  try {
    return JSON.parse(storage.getItem('timer')) ?? { seconds: 60 };
  } catch {
    return { seconds: 60 };
  }
}
