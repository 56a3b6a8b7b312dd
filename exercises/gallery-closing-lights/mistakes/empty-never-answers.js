// With no rooms, nothing ever triggers your callback, and the caller waits for
// ever.
// @summary Ignoring the empty list, for which the callback is then never
// called.
export function lightsOut(rooms, lights, callback) {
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
