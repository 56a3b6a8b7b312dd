// Failed music does not come out as `null`. The value is whatever your
// `.catch()` handler returns.
// @summary Returning nothing from the `.catch()` handler, so failed music is
// `undefined`, not `null`.
export async function loadLevel(id, assets, warn) {
  const [map, sprites, music] = await Promise.all([
    assets.map(id),
    assets.sprites(id),
    assets.music(id).catch((error) => {
      warn(error);
    }),
  ]);
  return { map, sprites, music };
}
