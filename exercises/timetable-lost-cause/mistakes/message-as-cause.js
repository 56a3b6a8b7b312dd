// For bad JSON, the cause is not the SyntaxError itself. Its message alone has
// no class and no stack.
// @summary Using `error.message` as the cause, which loses the original type
// and stack.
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
    throw new TimetableError(`Could not read timetable ${classId}`, {
      cause: error,
    });
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new TimetableError(`Timetable ${classId} is damaged`, {
      cause: error.message,
    });
  }
}
