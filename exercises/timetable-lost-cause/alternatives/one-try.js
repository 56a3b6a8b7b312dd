// Omits the constructor, so the options are forwarded automatically, and uses
// one `try`; choose it when one message suits both failures.
export class TimetableError extends Error {
  name = 'TimetableError';
}

export function loadTimetable(classId, read) {
  try {
    return JSON.parse(read(classId));
  } catch (cause) {
    throw new TimetableError(`No timetable for ${classId}`, { cause });
  }
}
