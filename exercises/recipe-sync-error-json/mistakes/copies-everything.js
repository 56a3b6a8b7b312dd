// Your report includes whatever else was attached to the error, which could be
// a request with a password in it.
// @summary Spreading the error into the report, which can include attached
// secrets.
const MAX_LEVELS = 4;

export function toReport(value) {
  return convert(value, 1);
}

function convert(value, level) {
  if (!(value instanceof Error)) return { message: String(value) };

  const { name, message, stack, code, cause } = value;
  const report = { ...value, name, message, stack };
  if (code !== undefined) report.code = code;
  if (level >= MAX_LEVELS) return report;

  if (cause !== undefined) report.cause = convert(cause, level + 1);
  if (value instanceof AggregateError) {
    report.errors = value.errors.map((each) => convert(each, level + 1));
  }
  return report;
}
