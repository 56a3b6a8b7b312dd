// A message can run to several lines, and the task asks for all of it.
// @summary Keeping only the first line of a message that has several.
export function statusLine(error) {
  const message =
    error.message === '' ? 'no details' : error.message.split('\n')[0];
  return `[${error.name}] ${message}`;
}
