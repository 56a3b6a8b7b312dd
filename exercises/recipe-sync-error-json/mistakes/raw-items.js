// The items of an `AggregateError` are errors too, and JSON turns each of them
// into `{}`.
// @summary Copying `errors` unconverted, so that JSON turns each plain error
// into `{}`.
const MAX_LEVELS = 4;

export function toReport(value) {
  return convert(value, 1);
}

function convert(value, level) {
  if (!(value instanceof Error)) return { message: String(value) };

  const { name, message, stack, code, cause } = value;
  const report = { name, message, stack };
  if (code !== undefined) report.code = code;
  if (level >= MAX_LEVELS) return report;

  if (cause !== undefined) report.cause = convert(cause, level + 1);
  if (value instanceof AggregateError) {
    report.errors = value.errors;
  }
  return report;
}
