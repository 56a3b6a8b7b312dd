// Handles the known error in an `if` and rethrows last, a shape that grows
// easily when more classes need handling.
export class ClubFullError extends Error {
  constructor(club, nextTerm) {
    super(`${club} has no places until ${nextTerm}`);
    this.name = 'ClubFullError';
    this.club = club;
    this.nextTerm = nextTerm;
  }
}

export function apply(pupil, enrol) {
  try {
    enrol(pupil);
  } catch (error) {
    if (error instanceof ClubFullError) {
      const { club, nextTerm } = error;
      return { status: 'waiting', club, nextTerm };
    }
    throw error;
  }
  return { status: 'enrolled' };
}
