// The pattern refuses text that Number reads well, such as .5 and -1. Ask
// Number.isFinite about the result instead.
// @summary Validating with a pattern that refuses valid numbers such as `.5`
// and `-1`.
export function chlorineStatus(text) {
  const level = Number(text);
  if (!/^\d+(\.\d+)?$/.test(text.trim())) return 'test again';
  if (level < 1) return 'too low';
  if (level > 3) return 'too high';
  return 'safe';
}
