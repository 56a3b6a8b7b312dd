// The episode's image loads, but the function carries on past it. Did a
// `return` go missing when you added the wait?
// @summary Awaiting the first image without returning it, so the fallback loads
// anyway.
export async function loadArtwork(episode, images) {
  try {
    await images.load(episode.artUrl);
  } catch (error) {
    if (error.code !== 'NOT_FOUND') throw error;
  }

  try {
    return await images.load(episode.showArtUrl);
  } catch (error) {
    if (error.code !== 'NOT_FOUND') throw error;
  }

  return null;
}
