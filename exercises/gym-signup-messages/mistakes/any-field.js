// The server can name a field that this form does not have. A message placed
// there is never seen.
// @summary Trusting any `field`, so a message can go to an input that is
// absent.
export function placeError(error, fields, messages) {
  const text = messages.get(error?.code);
  if (text === undefined)
    return { place: 'request', text: messages.get('UNKNOWN') };
  if (error.code === 'SESSION_EXPIRED') return { place: 'global', text };
  if (error.field) return { place: 'field', field: error.field, text };
  return { place: 'request', text };
}
