// Text that only starts with a number is being accepted. `parseFloat` reads
// `4,5` as 4 and ignores the rest.
// @summary Using `parseFloat`, which reads `4,5` as 4 and ignores the rest.
export function chlorineStatus(text) {
  const level = parseFloat(text);
  if (text.trim() === '' || !Number.isFinite(level)) return 'test again';
  if (level < 1) return 'too low';
  if (level > 3) return 'too high';
  return 'safe';
}
