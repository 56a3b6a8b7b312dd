// A booking can say that it has no vehicle in two ways, and your check covers
// only `undefined`.
// @summary Checking only for `undefined`, so that a `null` vehicle still
// throws.
export function arrivalsList(bookings) {
  const lines = [];
  for (const booking of bookings) {
    const travel =
      booking.vehicle !== undefined
        ? booking.vehicle.plate.toUpperCase()
        : 'on foot';
    lines.push(`Pitch ${booking.pitch}: ${booking.name}, ${travel}`);
  }
  return lines;
}
