// Returns `'safe'` only when the level is shown to be in range, so anything
// unexpected ends at `'test again'`.
export function chlorineStatus(text) {
  const level = /\S/.test(text) ? +text : NaN;
  if (level >= 1 && level <= 3) return 'safe';
  if (Number.isFinite(level)) return level < 1 ? 'too low' : 'too high';
  return 'test again';
}
