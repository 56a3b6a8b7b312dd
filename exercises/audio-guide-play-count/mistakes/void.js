// A failed count is still unhandled. Neither `void` nor a `try` without
// `await` attaches a handler to a promise.
// @summary Marking the count with `void`, which attaches no handler to its
// promise.
export async function playStop(stop, { player, stats, screen, warn }) {
  void stats.count(stop);

  screen.showPlaying();
  try {
    await player.play(stop);
  } finally {
    screen.showMenu();
  }
}
