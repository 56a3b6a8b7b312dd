// When two rooms fail, the caller hears twice. A `return` leaves only one
// room's callback; the others need a way to know that you have answered.
// @summary Keeping no record of having answered, so two failures cause two
// callbacks.
export function lightsOut(rooms, lights, callback) {
  if (rooms.length === 0) {
    queueMicrotask(() => callback(null));
    return;
  }

  let waiting = rooms.length;

  for (const room of rooms) {
    lights.switchOff(room, (error) => {
      if (error) return callback(error);
      waiting -= 1;
      if (waiting === 0) callback(null);
    });
  }
}
