// Every failure seems to be treated as a missing image. Being offline is a
// different problem, and the caller needs to hear of it.
// @summary Falling back after every failure, so being offline looks like a
// missing image.
export async function loadArtwork(episode, images) {
  return images
    .load(episode.artUrl)
    .catch(() => images.load(episode.showArtUrl))
    .catch(() => null);
}
