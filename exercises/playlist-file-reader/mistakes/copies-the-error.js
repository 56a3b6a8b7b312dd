// The caller gets a new error in place of the one that was thrown. A `finally`
// with no `catch` lets the original through.
// @summary Replacing a read error with a new one that keeps only its message.
export function* readTracks(path, disk) {
  const file = disk.open(path);
  try {
    for (let line = file.readLine(); line !== null; line = file.readLine()) {
      yield JSON.parse(line);
    }
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    throw new Error(error.message);
  } finally {
    file.close();
  }
}

export function firstTrack(path, disk) {
  const [first] = readTracks(path, disk);
  return first;
}
