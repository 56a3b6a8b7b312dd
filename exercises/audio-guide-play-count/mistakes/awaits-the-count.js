// The errors are caught, but the visitor now waits for the statistics. Handle
// that promise without awaiting it.
// @summary Awaiting the count, so that playback waits for the statistics.
export async function playStop(stop, { player, stats, screen, warn }) {
  try {
    await stats.count(stop);
  } catch (error) {
    warn(error);
  }

  screen.showPlaying();
  const playing = player.play(stop);
  await playing.finally(() => screen.showMenu());
}
