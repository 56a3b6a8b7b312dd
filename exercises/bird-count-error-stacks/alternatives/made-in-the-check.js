// Calls `new Error` in each check, so there is no helper frame to remove and no
// need for `Error.captureStackTrace`.
const withCode = (error) => Object.assign(error, { code: 'BAD_SIGHTING' });

export function checkSpecies(species) {
  if (species !== '') return null;
  return withCode(new Error('Species is missing'));
}

export function checkCount(count) {
  if (count < 1) return withCode(new Error('Count must be at least 1'));
  return null;
}
