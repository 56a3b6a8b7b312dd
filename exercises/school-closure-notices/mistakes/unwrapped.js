// You collect the sender's errors as they are, so the office cannot tell which
// families to ring.
// @summary Collecting the sender's errors unwrapped, without saying which
// family each belongs to.
export function notifyAll(families, send) {
  const failures = [];
  for (const family of families) {
    try {
      send(family);
    } catch (cause) {
      failures.push(cause);
    }
  }
  if (failures.length > 0) {
    const summary = `${failures.length} of ${families.length} notices failed`;
    throw new AggregateError(failures, summary);
  }
  return families.length;
}
