// You seem to report success when the last room in the list answers. It may
// well be the first to answer.
// @summary Reporting success when the last room listed answers, although others
// may not have finished.
export function lightsOut(rooms, lights, callback) {
  if (rooms.length === 0) {
    queueMicrotask(() => callback(null));
    return;
  }

  let waiting = rooms.length;
  let answered = false;
  for (const room of rooms) {
    lights.switchOff(room, (error) => {
      if (answered) return;
      waiting -= 1;
      if (error || room === rooms.at(-1)) {
        answered = true;
        callback(error);
      }
    });
  }
}
