// An error with no message shows nothing after its name. Its `message` is an
// empty string, which a check for `undefined` or `null` lets through.
// @summary Using `??` for the default, which lets an empty message through.
export function statusLine(error) {
  const message = error.message ?? 'no details';
  return `[${error.name}] ${message}`;
}
