// Failures of the cut and the upload end up in `warn`, and the caller never
// hears. Your `.catch()` seems to cover more than the removal.
// @summary Catching after `.finally()`, so that failed cuts and uploads become
// mere warnings.
export function makeTrailer(film, studio, warn) {
  return studio.makeFolder().then((folder) =>
    studio
      .cut(film, folder)
      .then((clip) => studio.upload(clip))
      .finally(() => studio.removeFolder(folder))
      .catch((error) => warn(error)),
  );
}
