// Moves the count into an async function that catches its own errors, which
// suits background work with several steps.
async function countQuietly(stop, stats, warn) {
  try {
    await stats.count(stop);
  } catch (error) {
    warn(error);
  }
}

export function playStop(stop, { player, stats, screen, warn }) {
  screen.showPlaying();
  void countQuietly(stop, stats, warn);
  return player.play(stop).finally(() => screen.showMenu());
}
