// The catch still depends on the wording, so the next edit to the message will
// break it again. What else identifies this error?
// @summary Matching the new wording, which breaks again at the next edit.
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
    if (!error.message.includes('no places')) throw error;
    return { status: 'waiting', club: error.club, nextTerm: error.nextTerm };
  }
}
