// The pattern can match in the middle of a label, so DD4 passes for D4. Anchor
// it at both ends.
// @summary Leaving `^` out of the pattern, so that `DD4` is accepted as `D4`.
const failure = (code) => ({ ok: false, error: { code } });

export function parseSeat(label, hall) {
  if (typeof label !== 'string') {
    throw new TypeError(`label must be a string, got ${typeof label}`);
  }
  const match = /([A-Z])(\d+)$/.exec(label);
  if (!match) return failure('BAD_FORMAT');

  const row = match[1];
  const seat = Number(match[2]);
  if (!Object.hasOwn(hall, row)) return failure('NO_SUCH_ROW');
  if (seat < 1 || seat > hall[row]) return failure('NO_SUCH_SEAT');
  return { ok: true, value: { row, seat } };
}
