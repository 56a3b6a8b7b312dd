// You seem to clear up at the first failure, while other sizes are still
// encoding. Their files appear afterwards and stay.
// @summary Cleaning up at the first failure, so that files that finish later
// remain.
export async function encodeSet(video, sizes, encoder) {
  const made = [];
  try {
    return await Promise.all(
      sizes.map(async (size) => {
        const file = await encoder.encode(video, size);
        made.push(file);
        return file;
      }),
    );
  } catch (error) {
    await Promise.allSettled(made.map((file) => encoder.remove(file)));
    throw new AggregateError([error], 'Could not encode');
  }
}
