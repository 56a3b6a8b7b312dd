// An empty line is falsy, so your loop takes it for the end of the file and
// drops the rest without a word. Only `null` is the end.
// @summary Treating an empty line as the end, which silently drops the
// remaining tracks.
export function* readTracks(path, disk) {
  const file = disk.open(path);
  try {
    for (let line = file.readLine(); line; line = file.readLine()) {
      yield JSON.parse(line);
    }
  } finally {
    file.close();
  }
}

export function firstTrack(path, disk) {
  const [first] = readTracks(path, disk);
  return first;
}
