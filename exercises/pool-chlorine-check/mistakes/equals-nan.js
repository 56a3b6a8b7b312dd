// Unreadable text still counts as safe. If you compare with `NaN`, remember
// that nothing is equal to it, not even `NaN`.
// @summary Testing `level === NaN`, which is never true.
export function chlorineStatus(text) {
  const level = Number(text);
  if (text.trim() === '' || level === NaN) return 'test again';
  if (level < 1) return 'too low';
  if (level > 3) return 'too high';
  return 'safe';
}
