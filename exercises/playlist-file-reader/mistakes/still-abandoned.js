// The generator can clean up now, but `firstTrack` leaves it paused, so its
// `finally` never gets the chance.
// @summary Calling only `next()`, which leaves the generator paused and the
// file open.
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
  return readTracks(path, disk).next().value;
}
