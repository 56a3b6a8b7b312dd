// Puts the read and its one fallback in a helper, which removes the `let` and
// can be reused for other files.
function readOrEmpty(path, files) {
  try {
    return files.read(path);
  } catch (error) {
    if (error?.code === 'ENOENT') return '';
    throw error;
  }
}

export function addNote(path, note, files) {
  files.write(path, readOrEmpty(path, files) + note + '\n');
}
