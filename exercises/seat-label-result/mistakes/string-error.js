// Callers will read result.error.code, and your failures have nothing there.
// Check their shape.
// @summary Using the code itself as `error`, so that `error.code` is
// `undefined`.
const failure = (code) => ({ ok: false, error: code });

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
  return { ok: true, value: { row, seat } };
}
