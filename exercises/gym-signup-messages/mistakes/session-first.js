// The rules apply in order. With no message for `SESSION_EXPIRED`, the first
// rule wins, or the page would show a banner with no text.
// @summary Handling `SESSION_EXPIRED` before checking for a message, which can
// give an empty banner.
export function placeError(error, fields, messages) {
  const text = messages.get(error?.code);
  if (error?.code === 'SESSION_EXPIRED') return { place: 'global', text };
  if (text === undefined)
    return { place: 'request', text: messages.get('UNKNOWN') };
  if (fields.includes(error.field))
    return { place: 'field', field: error.field, text };
  return { place: 'request', text };
}
