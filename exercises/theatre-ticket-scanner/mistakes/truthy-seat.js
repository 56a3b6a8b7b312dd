// You check that there is a seat, but not that it is a string.
// @summary Checking that `seat` is truthy instead of checking that it is a
// string.
export function scanTicket(text, door) {
  let ticket;
  try {
    ticket = JSON.parse(text);
  } catch {
    return 'Unreadable ticket';
  }

  const seat = ticket?.seat;
  if (!seat) return 'No seat on ticket';
  if (door.hasEntered(seat)) return 'Already used';
  door.admit(seat);
  return `Welcome to ${seat}`;
}
