// Your check throws when the parsed value is `null`, which is just what a
// missing key gives.
// @summary Reading `seconds` from `null`, which is what a missing key gives.
export function loadTimer(storage) {
  let saved;
  try {
    saved = JSON.parse(storage.getItem('timer'));
  } catch {
    return { seconds: 60 };
  }
  const isUsable = typeof saved.seconds === 'number' && saved.seconds > 0;
  return isUsable ? saved : { seconds: 60 };
}
