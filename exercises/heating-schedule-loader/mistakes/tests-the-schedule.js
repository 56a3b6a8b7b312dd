// You decide whether parsing worked by looking at its result, but valid JSON
// can be falsy. Leave the function from the `catch` instead.
// @summary Calling back only for a truthy schedule, although valid JSON can be
// falsy.
export function loadSchedule(room, storage, callback) {
  storage.read(room, (readError, text) => {
    if (readError) return callback(readError);

    let schedule;
    try {
      schedule = JSON.parse(text);
    } catch (parseError) {
      callback(parseError);
    }
    if (schedule) callback(null, schedule);
  });
}
