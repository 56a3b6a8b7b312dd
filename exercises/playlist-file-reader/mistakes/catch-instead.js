// The file is closed at the end and on errors, but not when the caller stops
// early. That arrives as a `return`, which no `catch` sees.
// @summary Closing in `catch` and after the loop, which misses an early stop.
export function* readTracks(path, disk) {
  const file = disk.open(path);
  try {
    for (let line = file.readLine(); line !== null; line = file.readLine()) {
      yield JSON.parse(line);
    }
  } catch (error) {
    file.close();
    throw error;
  }
  file.close();
}

export function firstTrack(path, disk) {
  const [first] = readTracks(path, disk);
  return first;
}
