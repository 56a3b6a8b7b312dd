// The old notes are safe, but the function returns as though the new one had
// been saved. The caller needs to hear about it.
// @summary Logging the error and returning, so the caller thinks the note was
// saved.
export function addNote(path, note, files) {
  let text;
  try {
    text = files.read(path);
  } catch (error) {
    if (error.code !== 'ENOENT') {
      console.error(error);
      return;
    }
    text = '';
  }
  files.write(path, `${text}${note}\n`);
}
