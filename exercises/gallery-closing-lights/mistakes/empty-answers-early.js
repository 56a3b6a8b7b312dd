// For an empty list the callback runs before `lightsOut` returns. It should
// run later, as it does on every other path.
// @summary Calling back synchronously for an empty list, before `lightsOut` has
// returned.
export function lightsOut(rooms, lights, callback) {
  if (rooms.length === 0) {
    callback(null);
    return;
  }

  let waiting = rooms.length;
  let answered = false;
  for (const room of rooms) {
    lights.switchOff(room, (error) => {
      if (answered) return;
      waiting -= 1;
      if (error || waiting === 0) {
        answered = true;
        callback(error);
      }
    });
  }
}
