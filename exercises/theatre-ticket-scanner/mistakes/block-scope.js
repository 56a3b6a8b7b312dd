// A variable declared inside the `try` seems to be used after it. It stops
// existing at the closing brace.
// @summary Declaring `ticket` inside the `try` and using it outside, which
// throws a `ReferenceError`.
export function scanTicket(text, door) {
  try {
    const ticket = JSON.parse(text);
  } catch {
    return 'Unreadable ticket';
  }

  const seat = ticket?.seat;
  if (typeof seat !== 'string') return 'No seat on ticket';
  if (door.hasEntered(seat)) return 'Already used';
  door.admit(seat);
  return `Welcome to ${seat}`;
}
