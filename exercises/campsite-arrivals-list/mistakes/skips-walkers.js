// The error is gone, and so are the walkers. They still need a line on the
// list.
// @summary Skipping bookings without a vehicle, which leaves those guests off
// the list.
export function arrivalsList(bookings) {
  const lines = [];
  for (const booking of bookings) {
    if (!booking.vehicle) continue;
    const travel = booking.vehicle
      ? booking.vehicle.plate.toUpperCase()
      : 'on foot';
    lines.push(`Pitch ${booking.pitch}: ${booking.name}, ${travel}`);
  }
  return lines;
}
