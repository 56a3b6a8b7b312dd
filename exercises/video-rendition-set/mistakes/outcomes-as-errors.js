// Your `errors` seems to hold outcome objects. The error itself is one level
// further in.
// @summary Putting the outcome objects in `errors` instead of their `reason`
// values.
const reasonsOf = (outcomes) =>
  outcomes.filter(({ status }) => status === 'rejected');

export async function encodeSet(video, sizes, encoder) {
  const encodes = await Promise.allSettled(
    sizes.map((size) => encoder.encode(video, size)),
  );
  const files = encodes
    .filter(({ status }) => status === 'fulfilled')
    .map(({ value }) => value);
  if (files.length === sizes.length) return files;

  const removals = await Promise.allSettled(
    files.map((file) => encoder.remove(file)),
  );
  throw new AggregateError(
    [...reasonsOf(encodes), ...reasonsOf(removals)],
    `Could not encode ${video}`,
  );
}
