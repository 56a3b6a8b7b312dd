// After reporting a failed read, the function seems to carry on and parse text
// that is not there.
// @summary Not returning after a read error, so that the callback is called
// twice.
export function loadSchedule(room, storage, callback) {
  storage.read(room, (readError, text) => {
    if (readError) callback(readError);

    let schedule;
    try {
      schedule = JSON.parse(text);
    } catch (parseError) {
      return callback(parseError);
    }
    callback(null, schedule);
  });
}
