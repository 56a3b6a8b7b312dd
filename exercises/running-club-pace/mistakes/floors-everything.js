// The pace itself is being rounded down. It should go to the nearest second;
// only the minutes need rounding down.
// @summary Rounding the pace down instead of to the nearest second.
export function pace(totalSeconds, km) {
  const perKm = Math.floor(totalSeconds / km);
  const minutes = Math.floor(perKm / 60);
  const seconds = perKm % 60;
  return `${minutes}:${String(seconds).padStart(2, '0')}`;
}
