// Closes the file with `using` and calls `return()` explicitly, as you must
// whenever you drive a generator with `next()` and stop early.
export function* readTracks(path, disk) {
  const file = disk.open(path);
  using cleanup = new DisposableStack();
  cleanup.defer(() => file.close());
  while (true) {
    const line = file.readLine();
    if (line === null) return;
    yield JSON.parse(line);
  }
}

export function firstTrack(path, disk) {
  const tracks = readTracks(path, disk);
  try {
    return tracks.next().value;
  } finally {
    tracks.return();
  }
}
