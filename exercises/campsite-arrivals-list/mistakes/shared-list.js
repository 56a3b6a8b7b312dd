// The list is made once, outside the function, so each day's arrivals are added
// to the last. Make it inside.
// @summary Creating the list outside the function, so that earlier arrivals
// stay in it.
const lines = [];

export function arrivalsList(bookings) {
  for (const booking of bookings) {
    const travel = booking.vehicle
      ? booking.vehicle.plate.toUpperCase()
      : 'on foot';
    lines.push(`Pitch ${booking.pitch}: ${booking.name}, ${travel}`);
  }
  return lines;
}
