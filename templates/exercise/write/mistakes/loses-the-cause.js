// The new error does not carry the parser's error. Pass that as its `cause`.
// @summary Throwing a new error without the parser's error as its `cause`.
export function readSettings(text) {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error('The settings are damaged');
  }
}
