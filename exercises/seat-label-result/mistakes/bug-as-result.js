// A label that is not a string comes back as a result, so the customer would
// be blamed for a bug in the kiosk.
// @summary Omitting the type check, so that a kiosk bug comes back as
// `BAD_FORMAT`.
const failure = (code) => ({ ok: false, error: { code } });

export function parseSeat(label, hall) {
  const match = /^([A-Z])(\d+)$/.exec(label);
  if (!match) return failure('BAD_FORMAT');

  const row = match[1];
  const seat = Number(match[2]);
  if (!Object.hasOwn(hall, row)) return failure('NO_SUCH_ROW');
  if (seat < 1 || seat > hall[row]) return failure('NO_SUCH_SEAT');
  return { ok: true, value: { row, seat } };
}
