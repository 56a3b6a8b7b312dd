// Any failed read starts a new game, even when the save is there and the disk
// was only busy. Check which failure you have.
// @summary Starting a new game after any failed read, which can overwrite a
// good save.
export function resumeGame(slot, saves, game) {
  return saves.read(slot).then(
    (data) => game.restore(data),
    (error) => {
      return game.startNew(slot);
    },
  );
}
