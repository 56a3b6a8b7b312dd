// Collects the errors with `flatMap`, returning an empty array for each
// success, if you prefer not to push to a list.
export function notifyAll(families, send) {
  const errors = families.flatMap((family) => {
    try {
      send(family);
      return [];
    } catch (error) {
      return [new Error(`${family} was not told`, { cause: error })];
    }
  });
  const total = families.length;
  if (!errors.length) return total;
  throw new AggregateError(
    errors,
    `${errors.length} of ${total} notices failed`,
  );
}
