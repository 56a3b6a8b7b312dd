// A comparison converts its operands, so the string "45" counts as above 0.
// Check what kind of value `seconds` is.
// @summary Checking only `seconds > 0`, which accepts the string `"45"`.
export function loadTimer(storage) {
  let saved;
  try {
    saved = JSON.parse(storage.getItem('timer'));
  } catch {
    return { seconds: 60 };
  }
  const isUsable = saved?.seconds > 0;
  return isUsable ? saved : { seconds: 60 };
}
