// Nothing is being rethrown. If you have a ! beside instanceof, check what it
// applies to.
// @summary Applying `!` to the error instead of the `instanceof` test, so
// nothing is rethrown.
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
    return { status: 'enrolled' };
  } catch (error) {
    if ((!error) instanceof ClubFullError) throw error;
    return { status: 'waiting', club: error.club, nextTerm: error.nextTerm };
  }
}
