// The check itself is missing from the stack. The function you pass to
// `Error.captureStackTrace` is the last one left out, not the first one kept.
// @summary Passing the check to `Error.captureStackTrace`, which removes the
// check's frame too.
function surveyError(message, check) {
  const error = new Error(message);
  error.code = 'BAD_SIGHTING';
  Error.captureStackTrace(error, check);
  return error;
}

export function checkSpecies(species) {
  return species === ''
    ? surveyError('Species is missing', checkSpecies)
    : null;
}

export function checkCount(count) {
  return count < 1 ? surveyError('Count must be at least 1', checkCount) : null;
}
