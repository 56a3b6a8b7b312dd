// A failed read still loses its cause. The second argument is an options
// object, not the error itself.
// @summary Passing the error itself as the second argument instead of `{ cause:
// error }`.
export class TimetableError extends Error {
  constructor(message, options) {
    super(message, options);
    this.name = 'TimetableError';
  }
}

export function loadTimetable(classId, read) {
  let text;
  try {
    text = read(classId);
  } catch (error) {
    throw new TimetableError(`Could not read timetable ${classId}`, error);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new TimetableError(`Timetable ${classId} is damaged`, {
      cause: error,
    });
  }
}
