// Other errors can have a field called `errors`, holding anything at all.
// Convert it only for an `AggregateError`.
// @summary Converting any `errors` array, even on an error that is not an
// `AggregateError`.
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
  if (Array.isArray(value.errors)) {
    report.errors = value.errors.map((each) => convert(each, level + 1));
  }
  return report;
}
