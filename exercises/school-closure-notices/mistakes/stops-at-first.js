// The families after a failure never get their notice. Check where your try
// is, and when you throw.
// @summary Leaving the loop at the first failure, so later families get no
// notice.
export function notifyAll(families, send) {
  const failures = [];
  for (const family of families) {
    try {
      send(family);
    } catch (cause) {
      failures.push(new Error(`Could not notify ${family}`, { cause }));
      break;
    }
  }
  if (failures.length > 0) {
    const summary = `${failures.length} of ${families.length} notices failed`;
    throw new AggregateError(failures, summary);
  }
  return families.length;
}
