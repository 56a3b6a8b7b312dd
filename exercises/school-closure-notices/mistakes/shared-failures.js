// The list of failures is made once, outside the function, so yesterday's
// failures are thrown again today. Make it inside.
// @summary Keeping the failures outside the function, so that old ones are
// thrown again.
const failures = [];

export function notifyAll(families, send) {
  for (const family of families) {
    try {
      send(family);
    } catch (cause) {
      failures.push(new Error(`Could not notify ${family}`, { cause }));
    }
  }
  if (failures.length > 0) {
    const summary = `${failures.length} of ${families.length} notices failed`;
    throw new AggregateError(failures, summary);
  }
  return families.length;
}
