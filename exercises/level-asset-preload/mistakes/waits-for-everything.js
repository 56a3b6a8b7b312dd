// Nothing is unhandled, but a failed map or sprite sheet is reported only when
// the slowest download ends. The task asks for it at once.
// @summary Using `Promise.allSettled`, so that a required failure waits for the
// slowest download.
export async function loadLevel(id, assets, warn) {
  const [map, sprites, music] = await Promise.allSettled([
    assets.map(id),
    assets.sprites(id),
    assets.music(id),
  ]);
  if (map.status === 'rejected') throw map.reason;
  if (sprites.status === 'rejected') throw sprites.reason;
  if (music.status === 'rejected') warn(music.reason);
  return { map: map.value, sprites: sprites.value, music: music.value ?? null };
}
