// Taking out every space turns '1 5' into 15. Number already ignores the spaces
// at either end.
// @summary Removing every space, so that `1 5` is read as 15.
export function chlorineStatus(text) {
  const level = Number(text.replaceAll(' ', ''));
  if (text.trim() === '' || !Number.isFinite(level)) return 'test again';
  if (level < 1) return 'too low';
  if (level > 3) return 'too high';
  return 'safe';
}
