// Turns an empty slot into a unique `Symbol` and branches in the next step,
// which keeps the chain flat when more steps follow.
const EMPTY = Symbol('empty slot');

export function resumeGame(slot, saves, game) {
  return saves
    .read(slot)
    .catch((error) =>
      error.code === 'NOT_FOUND' ? EMPTY : Promise.reject(error),
    )
    .then((data) =>
      data === EMPTY ? game.startNew(slot) : game.restore(data),
    );
}
