// A missing map overwrites the player's save. Your rejection handler seems to
// watch `game.restore` as well as the read.
// @summary Placing `.catch()` after `restore`, so that a missing map overwrites
// the save.
export function resumeGame(slot, saves, game) {
  return saves
    .read(slot)
    .then((data) => game.restore(data))
    .catch((error) => {
      if (error.code !== 'NOT_FOUND') throw error;
      return game.startNew(slot);
    });
}
