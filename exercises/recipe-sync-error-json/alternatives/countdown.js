// Builds one object literal and counts the levels down, relying on
// `JSON.stringify` to omit the fields that are `undefined`.
export function toReport(value, left = 3) {
  if (!Error.isError(value)) return { message: String(value) };
  const inner = (each) => toReport(each, left - 1);
  return {
    name: value.name,
    message: value.message,
    stack: value.stack,
    code: value.code,
    cause: left && value.cause !== undefined ? inner(value.cause) : undefined,
    errors:
      left && value instanceof AggregateError
        ? value.errors.map(inner)
        : undefined,
  };
}
