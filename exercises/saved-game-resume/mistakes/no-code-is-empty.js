// An error with no code does not mean that the slot is empty, and a new game
// would overwrite it.
// @summary Treating an error without a `code` as an empty slot.
export function resumeGame(slot, saves, game) {
  return saves.read(slot).then(
    (data) => game.restore(data),
    (error) => {
      if (error.code && error.code !== 'NOT_FOUND') throw error;
      return game.startNew(slot);
    },
  );
}
