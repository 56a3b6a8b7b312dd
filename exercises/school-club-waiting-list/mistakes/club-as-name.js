// The error's name should say what kind of error it is. It still says
// something else.
// @summary Storing the club in `name`, which should say what kind of error it
// is.
export class ClubFullError extends Error {
  constructor(club, nextTerm) {
    super(`${club} has no places until ${nextTerm}`);
    this.name = club;
    this.club = club;
    this.nextTerm = nextTerm;
  }
}

export function apply(pupil, enrol) {
  try {
    enrol(pupil);
    return { status: 'enrolled' };
  } catch (error) {
    if (!(error instanceof ClubFullError)) throw error;
    return { status: 'waiting', club: error.club, nextTerm: error.nextTerm };
  }
}
