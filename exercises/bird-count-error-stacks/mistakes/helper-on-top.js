// Each error is new, but the helper is still its top frame.
// `Error.captureStackTrace` can leave a function out, if you tell it which.
// @summary Creating the error in the helper and leaving the helper as its top
// frame.
function surveyError(message) {
  const error = new Error(message);
  error.code = 'BAD_SIGHTING';
  return error;
}

export function checkSpecies(species) {
  return species === '' ? surveyError('Species is missing') : null;
}

export function checkCount(count) {
  return count < 1 ? surveyError('Count must be at least 1') : null;
}
