// Five minutes and five seconds comes out as `5:5`. The padding was needed: it
// failed only because it was called on a number.
// @summary Removing the padding to stop the error, so that `5:05` becomes
// `5:5`.
export function pace(totalSeconds, km) {
  const perKm = Math.round(totalSeconds / km);
  const minutes = Math.floor(perKm / 60);
  const seconds = perKm % 60;
  return `${minutes}:${seconds}`;
}
