// An empty box is reported as too low. `Number` turns blank text into 0, so
// look at the text itself as well.
// @summary Letting blank text convert to 0, which is then reported as too low.
export function chlorineStatus(text) {
  const level = Number(text);
  if (!Number.isFinite(level)) return 'test again';
  if (level < 1) return 'too low';
  if (level > 3) return 'too high';
  return 'safe';
}
