// The map and sprites are safe now, but the music has no handler until they
// have both arrived.
// @summary Leaving the music without a handler until the map and sprites have
// arrived.
export async function loadLevel(id, assets, warn) {
  const mapLoading = assets.map(id);
  const spritesLoading = assets.sprites(id);
  const musicLoading = assets.music(id);

  const [map, sprites] = await Promise.all([mapLoading, spritesLoading]);
  let music = null;
  try {
    music = await musicLoading;
  } catch (error) {
    warn(error);
  }
  return { map, sprites, music };
}
