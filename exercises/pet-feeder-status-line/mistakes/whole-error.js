// The name appears twice. Turning a whole error into text gives its name as
// well as its message.
// @summary Converting the whole error to text, so that its name appears twice.
export function statusLine(error) {
  const message = error.message === '' ? 'no details' : error;
  return `[${error.name}] ${message}`;
}
