// Puts a real `Error` subclass in each failed result, which is useful if a
// caller may later throw it or log its stack.
class SeatError extends Error {
  name = 'SeatError';
  constructor(code) {
    super(`Seat refused: ${code}`);
    this.code = code;
  }
}

const failure = (code) => ({ ok: false, error: new SeatError(code) });

export function parseSeat(label, hall) {
  if (typeof label !== 'string') {
    throw new TypeError(`label must be a string, got ${typeof label}`);
  }
  const match = /^([A-Z])(\d+)$/.exec(label);
  if (!match) return failure('BAD_FORMAT');

  const row = match[1];
  const seat = Number(match[2]);
  if (hall[row] === undefined) return failure('NO_SUCH_ROW');
  if (seat < 1 || seat > hall[row]) return failure('NO_SUCH_SEAT');
  return { ok: true, value: { row, seat } };
}
