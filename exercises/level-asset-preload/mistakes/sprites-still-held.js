// The music is safe now, but nothing listens to the sprites while you wait for
// the map.
// @summary Awaiting the map first, which leaves the sprites without a handler
// meanwhile.
export async function loadLevel(id, assets, warn) {
  const mapLoading = assets.map(id);
  const spritesLoading = assets.sprites(id);
  const musicLoading = assets.music(id).catch((error) => {
    warn(error);
    return null;
  });

  const map = await mapLoading;
  const sprites = await spritesLoading;
  let music = null;
  try {
    music = await musicLoading;
  } catch (error) {
    warn(error);
  }
  return { map, sprites, music };
}
