// You check the seat now, but the door's failures still end up in your
// `catch`. How little could the `try` hold?
// @summary Leaving the door calls inside the `try`, so their failures blame the
// ticket.
export function scanTicket(text, door) {
  try {
    const ticket = JSON.parse(text);
    const seat = ticket?.seat;
    if (typeof seat !== 'string') return 'No seat on ticket';
    if (door.hasEntered(seat)) return 'Already used';
    door.admit(seat);
    return `Welcome to ${seat}`;
  } catch {
    return 'Unreadable ticket';
  }
}
