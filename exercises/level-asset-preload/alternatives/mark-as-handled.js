// Marks the music as handled with an empty `.catch()` and awaits it later,
// useful when its result is needed only after other work.
export async function loadLevel(id, assets, warn) {
  const mapLoading = assets.map(id);
  const spritesLoading = assets.sprites(id);
  const musicLoading = assets.music(id);

  // Its error is dealt with where it is awaited, below.
  musicLoading.catch(() => {});
  const [map, sprites] = await Promise.all([mapLoading, spritesLoading]);
  let music = null;
  try {
    music = await musicLoading;
  } catch (error) {
    warn(error);
  }
  return { map, sprites, music };
}
