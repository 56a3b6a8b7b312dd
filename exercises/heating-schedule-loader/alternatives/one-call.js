// Works out the arguments first and calls `callback` in a single place, which
// makes "exactly once" easy to verify.
function parse(text) {
  try {
    return [null, JSON.parse(text)];
  } catch (error) {
    return [error];
  }
}

export function loadSchedule(room, storage, callback) {
  storage.read(room, (error, text) => {
    callback(...(error ? [error] : parse(text)));
  });
}
