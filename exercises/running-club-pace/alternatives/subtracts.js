// Subtracts the remaining seconds before dividing, so the minutes need no
// rounding, and adds the leading zero with a condition.
export function pace(totalSeconds, km) {
  const perKm = Math.round(totalSeconds / km);
  const seconds = perKm % 60;
  const minutes = (perKm - seconds) / 60;
  return minutes + (seconds < 10 ? ':0' : ':') + seconds;
}
