// Hides the `try` in an `isJson` helper, which reads well but parses valid text
// twice.
function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export function scanTicket(text, door) {
  if (!isJson(text)) return 'Unreadable ticket';
  const { seat } = JSON.parse(text) ?? {};
  if (typeof seat !== 'string') return 'No seat on ticket';
  if (door.hasEntered(seat)) return 'Already used';
  door.admit(seat);
  return 'Welcome to ' + seat;
}
