// You throw even when every notice was sent. An empty array is truthy, and an
// AggregateError will accept one.
// @summary Testing `if (failures)`, which is true even for an empty array.
export function notifyAll(families, send) {
  const failures = [];
  for (const family of families) {
    try {
      send(family);
    } catch (cause) {
      failures.push(new Error(`Could not notify ${family}`, { cause }));
    }
  }
  if (failures) {
    const summary = `${failures.length} of ${families.length} notices failed`;
    throw new AggregateError(failures, summary);
  }
  return families.length;
}
