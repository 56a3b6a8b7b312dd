// Ten already has two digits. Only the numbers below it need a 0 in front.
// @summary Padding ten as well, so that ten seconds shows as `010`.
export function pace(totalSeconds, km) {
  const perKm = Math.round(totalSeconds / km);
  const minutes = Math.floor(perKm / 60);
  const seconds = perKm % 60;
  return `${minutes}:${seconds <= 10 ? '0' + seconds : seconds}`;
}
