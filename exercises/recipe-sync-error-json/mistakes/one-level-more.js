// Your report goes one level too deep. The value itself counts as the first.
// @summary Counting the levels from 0, so that the report goes five deep.
const MAX_LEVELS = 4;

export function toReport(value) {
  return convert(value, 0);
}

function convert(value, level) {
  if (!(value instanceof Error)) return { message: String(value) };

  const { name, message, stack, code, cause } = value;
  const report = { name, message, stack };
  if (code !== undefined) report.code = code;
  if (level >= MAX_LEVELS) return report;

  if (cause !== undefined) report.cause = convert(cause, level + 1);
  if (value instanceof AggregateError) {
    report.errors = value.errors.map((each) => convert(each, level + 1));
  }
  return report;
}
