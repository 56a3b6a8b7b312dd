// Walkers no longer cause an error, but their line does not end in `on foot`,
// in small letters. See what is printed in its place.
// @summary Using `?.` with no default, so that the line ends in `undefined`.
export function arrivalsList(bookings) {
  const lines = [];
  for (const booking of bookings) {
    const travel = booking.vehicle?.plate.toUpperCase();
    lines.push(`Pitch ${booking.pitch}: ${booking.name}, ${travel}`);
  }
  return lines;
}
