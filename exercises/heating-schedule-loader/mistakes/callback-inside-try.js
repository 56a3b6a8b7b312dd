// The success call seems to be inside your `try`. If the caller's callback
// throws, your `catch` takes that error and calls it a second time.
// @summary Reporting success inside the `try`, so a callback that throws is
// called again.
export function loadSchedule(room, storage, callback) {
  storage.read(room, (error, text) => {
    if (error) return callback(error);
    try {
      callback(null, JSON.parse(text));
    } catch (parseError) {
      callback(parseError);
    }
  });
}
