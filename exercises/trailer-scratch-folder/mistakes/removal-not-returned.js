// Your promise settles while the folder is still being removed. `.finally()`
// waits only for a promise that its handler returns.
// @summary Not returning the removal's promise, so the result arrives before
// cleanup has finished.
export function makeTrailer(film, studio, warn) {
  return studio.makeFolder().then((folder) =>
    studio
      .cut(film, folder)
      .then((clip) => studio.upload(clip))
      .finally(() => {
        studio.removeFolder(folder).catch((error) => warn(error));
      }),
  );
}
