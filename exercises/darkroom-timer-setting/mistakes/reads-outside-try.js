// Parsing is protected, but reading from the storage can throw as well.
// @summary Calling `getItem` outside the `try`, although it can throw too.
export function loadTimer(storage) {
  const text = storage.getItem('timer');
  let saved;
  try {
    saved = JSON.parse(text);
  } catch {
    return { seconds: 60 };
  }
  const isUsable = typeof saved?.seconds === 'number' && saved.seconds > 0;
  return isUsable ? saved : { seconds: 60 };
}
