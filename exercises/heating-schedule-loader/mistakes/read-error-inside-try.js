// The call that reports a failed read is inside your `try`. If the callback
// throws there, it is called a second time.
// @summary Reporting the read error inside the `try`, so a throwing callback
// runs twice.
export function loadSchedule(room, storage, callback) {
  storage.read(room, (readError, text) => {
    let schedule;
    try {
      if (readError) return callback(readError);
      schedule = JSON.parse(text);
    } catch (parseError) {
      return callback(parseError);
    }
    callback(null, schedule);
  });
}
