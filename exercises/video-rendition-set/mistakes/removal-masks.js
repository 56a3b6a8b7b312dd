// A failed removal seems to be lost, or to take the place of the encoding
// errors. The caller needs both, after every removal has been tried.
// @summary Removing with `Promise.all`, so that one failed removal replaces the
// encoding errors.
const reasonsOf = (outcomes) =>
  outcomes
    .filter(({ status }) => status === 'rejected')
    .map(({ reason }) => reason);

export async function encodeSet(video, sizes, encoder) {
  const encodes = await Promise.allSettled(
    sizes.map((size) => encoder.encode(video, size)),
  );
  const files = encodes
    .filter(({ status }) => status === 'fulfilled')
    .map(({ value }) => value);
  if (files.length === sizes.length) return files;

  const removals = await Promise.all(files.map((file) => encoder.remove(file)));
  throw new AggregateError(reasonsOf(encodes), `Could not encode ${video}`);
}
