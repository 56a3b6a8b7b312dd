// Turns a failed read or parse into `null` in a helper, so the default is
// written in only one place.
function read(storage) {
  try {
    return JSON.parse(storage.getItem('timer'));
  } catch {
    return null;
  }
}

export function loadTimer(storage) {
  const saved = read(storage);
  if (saved && Number.isFinite(saved.seconds) && saved.seconds > 0)
    return saved;
  return { seconds: 60 };
}
