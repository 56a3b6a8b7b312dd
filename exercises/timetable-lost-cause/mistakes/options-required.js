// Your constructor crashes when it is given no options. Error already knows
// how to deal with that.
// @summary Reading `options.cause` directly, which throws when no options are
// given.
export class TimetableError extends Error {
  constructor(message, options) {
    super(message);
    this.cause = options.cause;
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
