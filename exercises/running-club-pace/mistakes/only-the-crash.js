// The runtime error is mended, but some paces are a whole minute too slow.
// Work out the minutes for 345 seconds by hand, then see what your code makes
// of them.
// @summary Fixing only the crash, which leaves some paces a whole minute too
// slow.
export function pace(totalSeconds, km) {
  const perKm = Math.round(totalSeconds / km);
  const minutes = Math.round(perKm / 60);
  const seconds = perKm % 60;
  return `${minutes}:${String(seconds).padStart(2, '0')}`;
}
