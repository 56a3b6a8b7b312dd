// An error from writing is being mistaken for a missing file. Only one of the
// two calls belongs in the `try`.
// @summary Putting the write inside the `try`, where its `ENOENT` causes a
// second write.
export function addNote(path, note, files) {
  try {
    files.write(path, `${files.read(path)}${note}\n`);
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
    files.write(path, `${note}\n`);
  }
}
