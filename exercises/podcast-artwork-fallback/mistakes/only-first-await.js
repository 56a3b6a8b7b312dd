// The first fallback works, but the second load seems to escape its `try`.
// Where is the function when that promise rejects?
// @summary Returning the second load without `await`, so that its rejection
// skips the `catch`.
export async function loadArtwork(episode, images) {
  try {
    return await images.load(episode.artUrl);
  } catch (error) {
    if (error.code !== 'NOT_FOUND') throw error;
  }

  try {
    return images.load(episode.showArtUrl);
  } catch (error) {
    if (error.code !== 'NOT_FOUND') throw error;
  }

  return null;
}
