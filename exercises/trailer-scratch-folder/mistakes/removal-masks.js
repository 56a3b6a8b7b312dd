// A failed removal replaces the real outcome. When the promise returned from a
// `.finally()` handler rejects, the chain rejects with it.
// @summary Leaving the removal without a handler, so its failure replaces the
// real outcome.
export function makeTrailer(film, studio, warn) {
  return studio.makeFolder().then((folder) =>
    studio
      .cut(film, folder)
      .then((clip) => studio.upload(clip))
      .finally(() => studio.removeFolder(folder)),
  );
}
