// Your catch reads a property of whatever was thrown, and null has none. One
// kind of test is safe on any value.
// @summary Reading `name` from whatever was thrown, which fails on `null`.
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
    if (error.name !== 'ClubFullError') throw error;
    return { status: 'waiting', club: error.club, nextTerm: error.nextTerm };
  }
}
