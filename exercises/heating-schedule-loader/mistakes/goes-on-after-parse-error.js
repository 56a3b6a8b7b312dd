// Bad JSON is reported, and then success is reported as well. What runs after
// your `catch` block?
// @summary Not returning after a parse error, so that success is reported as
// well.
export function loadSchedule(room, storage, callback) {
  storage.read(room, (readError, text) => {
    if (readError) return callback(readError);

    let schedule;
    try {
      schedule = JSON.parse(text);
    } catch (parseError) {
      callback(parseError);
    }
    callback(null, schedule);
  });
}
