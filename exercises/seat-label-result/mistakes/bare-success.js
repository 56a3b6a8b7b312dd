// A good seat is returned bare. Callers will test ok, so a success needs the
// wrapper too.
// @summary Returning the seat without `{ ok: true, value }`, so success looks
// like failure.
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
  if (seat < 1 || seat > hall[row]) return failure('NO_SUCH_SEAT');
  return { row, seat };
}
