// A cause such as `0` or `null` goes missing. Only `undefined` means that there
// is none.
// @summary Testing `cause` for truthiness, which drops `0` and `null`.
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

  if (cause) report.cause = convert(cause, level + 1);
  if (value instanceof AggregateError) {
    report.errors = value.errors.map((each) => convert(each, level + 1));
  }
  return report;
}
