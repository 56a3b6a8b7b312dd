// Seat 0 is accepted. A row has two ends.
// @summary Checking only the highest seat number, which accepts seat 0.
const failure = (code) => ({ ok: false, error: { code } });

export function parseSeat(label, hall) {
  if (typeof label !== 'string') {
    throw new TypeError(`label must be a string, got ${typeof label}`);
  }
  const match = /^([A-Z])(\d+)$/.exec(label);
  if (!match) return failure('BAD_FORMAT');

  const row = match[1];
  const seat = Number(match[2]);
  if (!Object.hasOwn(hall, row)) return failure('NO_SUCH_ROW');
  if (seat > hall[row]) return failure('NO_SUCH_SEAT');
  return { ok: true, value: { row, seat } };
}
