// Tries the URLs in a loop with a single `try`, so another fallback is one more
// item in the array.
export async function loadArtwork(episode, images) {
  for (const url of [episode.artUrl, episode.showArtUrl]) {
    try {
      const image = await images.load(url);
      return image;
    } catch (error) {
      if (error.code !== 'NOT_FOUND') throw error;
    }
  }
  return null;
}
