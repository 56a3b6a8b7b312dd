/** A class cannot be graded from what was given. The message says why, and what to do. */
export class ClassroomError extends Error {
  override name = 'ClassroomError';
}
