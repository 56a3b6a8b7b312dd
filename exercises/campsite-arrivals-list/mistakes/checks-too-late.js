// `plate` is still being read from a vehicle that is not there. Even a read
// inside a condition throws, so find out about the vehicle first.
// @summary Testing `vehicle.plate` in the condition, which itself throws when
// there is no vehicle.
export function arrivalsList(bookings) {
  const lines = [];
  for (const booking of bookings) {
    const travel = booking.vehicle.plate
      ? booking.vehicle.plate.toUpperCase()
      : 'on foot';
    lines.push(`Pitch ${booking.pitch}: ${booking.name}, ${travel}`);
  }
  return lines;
}
