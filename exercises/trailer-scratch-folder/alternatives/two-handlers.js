// Runs the cleanup from both handlers of `.then()` and restores the outcome by
// hand, useful when cleanup differs between success and failure.
export function makeTrailer(film, studio, warn) {
  return studio.makeFolder().then((folder) => {
    const clearUp = () => studio.removeFolder(folder).then(undefined, warn);
    return studio
      .cut(film, folder)
      .then((clip) => studio.upload(clip))
      .then(
        (url) => clearUp().then(() => url),
        (error) => clearUp().then(() => Promise.reject(error)),
      );
  });
}
