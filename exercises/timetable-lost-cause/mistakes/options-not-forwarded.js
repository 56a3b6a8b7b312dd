// No TimetableError ever has a cause. Follow the second argument through the
// constructor.
// @summary Accepting `options` in the constructor without passing them to
// `super`.
export class TimetableError extends Error {
  constructor(message, options) {
    super(message);
    this.name = 'TimetableError';
  }
}

export function loadTimetable(classId, read) {
  let text;
  try {
    text = read(classId);
  } catch (error) {
    throw new TimetableError(`Could not read timetable ${classId}`, {
      cause: error,
    });
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new TimetableError(`Timetable ${classId} is damaged`, {
      cause: error,
    });
  }
}
