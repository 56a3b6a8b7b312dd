// A `.catch()` after the handler that calls `callback` also catches what
// `callback` throws, and calls it again.
// @summary Adding `.catch(callback)` after the success handler, so a throwing
// callback is called again.
export function lightsOut(rooms, lights, callback) {
  const jobs = rooms.map(
    (room) =>
      new Promise((resolve, reject) => {
        lights.switchOff(room, (error) => (error ? reject(error) : resolve()));
      }),
  );
  Promise.all(jobs)
    .then(() => callback(null))
    .catch(callback);
}
