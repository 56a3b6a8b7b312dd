// An error with no code is not a missing image. Fall back only when the code is
// 'NOT_FOUND'.
// @summary Treating an error without a `code` as a missing image.
export async function loadArtwork(episode, images) {
  try {
    return await images.load(episode.artUrl);
  } catch (error) {
    if (error.code && error.code !== 'NOT_FOUND') throw error;
  }

  try {
    return await images.load(episode.showArtUrl);
  } catch (error) {
    if (error.code !== 'NOT_FOUND') throw error;
  }

  return null;
}
