// `Infinity` is not `NaN`, so it gets past your check. Another method of
// `Number` refuses both.
// @summary Checking only with `Number.isNaN`, which lets `Infinity` through.
export function chlorineStatus(text) {
  const level = Number(text);
  if (text.trim() === '' || Number.isNaN(level)) return 'test again';
  if (level < 1) return 'too low';
  if (level > 3) return 'too high';
  return 'safe';
}
