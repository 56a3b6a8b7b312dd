// Uses `?.` to stop at a missing vehicle and `??` to supply the text, which is
// compact when absence only needs a default.
export function arrivalsList(bookings) {
  return bookings.map(
    ({ name, pitch, vehicle }) =>
      `Pitch ${pitch}: ${name}, ${vehicle?.plate.toUpperCase() ?? 'on foot'}`,
  );
}
