// The stack is captured afresh, but on the same error object each time, so a
// later failure overwrites an earlier one.
// @summary Capturing a new stack on the same error, so later failures overwrite
// earlier ones.
const error = new Error();

function surveyError(message) {
  error.message = message;
  error.code = 'BAD_SIGHTING';
  Error.captureStackTrace(error, surveyError);
  return error;
}

export function checkSpecies(species) {
  return species === '' ? surveyError('Species is missing') : null;
}

export function checkCount(count) {
  return count < 1 ? surveyError('Count must be at least 1') : null;
}
