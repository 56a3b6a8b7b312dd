// You rethrow the failures you have thought of and treat the rest as a missing
// file. Turn the test round: which one failure can you handle?
// @summary Rethrowing only `EBUSY`, so that any other failed read overwrites
// the notes.
export function addNote(path, note, files) {
  let text;
  try {
    text = files.read(path);
  } catch (error) {
    if (error.code === 'EBUSY') throw error;
    text = '';
  }
  files.write(path, `${text}${note}\n`);
}
