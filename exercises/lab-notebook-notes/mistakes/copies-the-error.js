// The caller gets a new error, without the `code` or the stack of the real
// one. Send on the object that you caught.
// @summary Throwing a new error with the same message, which loses the `code`
// and stack.
export function addNote(path, note, files) {
  let text;
  try {
    text = files.read(path);
  } catch (error) {
    if (error.code !== 'ENOENT') throw new Error(error.message);
    text = '';
  }
  files.write(path, `${text}${note}\n`);
}
