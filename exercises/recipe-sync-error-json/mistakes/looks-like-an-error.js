// Having a `message` does not make a value an `Error`. Test with `instanceof
// Error` or `Error.isError`.
// @summary Treating anything with a `message` as an `Error`.
const MAX_LEVELS = 4;

export function toReport(value) {
  return convert(value, 1);
}

function convert(value, level) {
  if (value?.message === undefined) return { message: String(value) };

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
