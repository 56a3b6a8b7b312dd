// An AggregateError can have a cause as well as its errors. Report both.
// @summary Reporting either `cause` or `errors`, although an `AggregateError`
// can have both.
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
  else if (value instanceof AggregateError) {
    report.errors = value.errors.map((each) => convert(each, level + 1));
  }
  return report;
}
