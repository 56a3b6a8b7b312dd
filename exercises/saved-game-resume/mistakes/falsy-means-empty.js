// You take falsy data to mean an empty slot, and overwrite a save that was
// read successfully. Only the rejection says that the slot is empty.
// @summary Treating falsy data as an empty slot, although the read succeeded.
export function resumeGame(slot, saves, game) {
  return saves
    .read(slot)
    .catch((error) => {
      if (error.code !== 'NOT_FOUND') throw error;
    })
    .then((data) => (data ? game.restore(data) : game.startNew(slot)));
}
