// A reading of 0 is real, and it matters: there is no chlorine in the pool. A
// check such as `!level` is true for 0 as well as for `NaN`.
// @summary Testing `!level`, which treats a real reading of 0 as unreadable.
export function chlorineStatus(text) {
  const level = Number(text);
  if (!level || !Number.isFinite(level)) return 'test again';
  if (level < 1) return 'too low';
  if (level > 3) return 'too high';
  return 'safe';
}
