// When the player fails, the caller hears, yet a rejection is still unhandled.
// `.finally()` returns a promise of its own. Who has it?
// @summary Ignoring the promise from `.finally()`, which rejects unhandled when
// the player fails.
export async function playStop(stop, { player, stats, screen, warn }) {
  stats.count(stop).catch(warn);

  screen.showPlaying();
  const playing = player.play(stop);
  playing.finally(() => screen.showMenu());
  await playing;
}
