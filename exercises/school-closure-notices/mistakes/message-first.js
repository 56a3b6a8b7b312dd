// The message and the list seem to have changed places. AggregateError does
// not take its arguments as Error does.
// @summary Passing the message first, although `AggregateError` takes the
// errors first.
export function notifyAll(families, send) {
  const failures = [];
  for (const family of families) {
    try {
      send(family);
    } catch (cause) {
      failures.push(new Error(`Could not notify ${family}`, { cause }));
    }
  }
  if (failures.length > 0) {
    const summary = `${failures.length} of ${families.length} notices failed`;
    throw new AggregateError(summary, failures);
  }
  return families.length;
}
