// The cleanup seems to run even when no folder was made. A `.finally()` at the
// end of the outer chain covers the first step too.
// @summary Putting `.finally()` on the outer chain, so cleanup runs when no
// folder was made.
export function makeTrailer(film, studio, warn) {
  let folder;
  return studio
    .makeFolder()
    .then((made) => {
      folder = made;
      return studio.cut(film, folder);
    })
    .then((clip) => studio.upload(clip))
    .finally(() => studio.removeFolder(folder).catch(warn));
}
