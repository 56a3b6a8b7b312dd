// You seem to be using the name of the error's class. The error has a `name`
// of its own, and the two can differ.
// @summary Using the name of the class, which can differ from the error's
// `name`.
export function statusLine(error) {
  const message = error.message === '' ? 'no details' : error.message;
  return `[${error.constructor.name}] ${message}`;
}
