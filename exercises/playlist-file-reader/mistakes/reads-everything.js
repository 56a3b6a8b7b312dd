// `firstTrack` gets the file closed by reading all of it. Stop the generator
// after one track instead.
// @summary Spreading the generator, which reads the whole file to get one
// track.
export function* readTracks(path, disk) {
  const file = disk.open(path);
  try {
    for (let line = file.readLine(); line !== null; line = file.readLine()) {
      yield JSON.parse(line);
    }
  } finally {
    file.close();
  }
}

export function firstTrack(path, disk) {
  const [first] = [...readTracks(path, disk)];
  return first;
}
