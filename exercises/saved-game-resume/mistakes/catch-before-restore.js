// The new session seems to be passed on to `game.restore`. After a `.catch()`
// recovers, the rest of the chain still runs.
// @summary Recovering before `restore`, which then receives the new session as
// saved data.
export function resumeGame(slot, saves, game) {
  return saves
    .read(slot)
    .catch((error) => {
      if (error.code !== 'NOT_FOUND') throw error;
      return game.startNew(slot);
    })
    .then((data) => game.restore(data));
}
