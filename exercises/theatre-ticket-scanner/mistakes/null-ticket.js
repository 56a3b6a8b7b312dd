// The text `null` parses without an error, and your code then trips over the
// result. It is valid JSON with no seat.
// @summary Reading `seat` without allowing for the valid JSON `null`.
export function scanTicket(text, door) {
  let ticket;
  try {
    ticket = JSON.parse(text);
  } catch {
    return 'Unreadable ticket';
  }

  const seat = ticket.seat;
  if (typeof seat !== 'string') return 'No seat on ticket';
  if (door.hasEntered(seat)) return 'Already used';
  door.admit(seat);
  return `Welcome to ${seat}`;
}
