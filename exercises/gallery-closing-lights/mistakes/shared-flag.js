// Your flag outlives the call, so the second evening never gets an answer.
// Declare it inside `lightsOut`.
// @summary Keeping the flag outside the function, so that later calls never get
// an answer.
let answered = false;

export function lightsOut(rooms, lights, callback) {
  if (rooms.length === 0) {
    queueMicrotask(() => callback(null));
    return;
  }

  let waiting = rooms.length;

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
