// For a code that you do not know, you show the error's own message. That was
// written for a developer.
// @summary Showing users the error's own technical message when its code is
// unknown.
export function placeError(error, fields, messages) {
  const text = messages.get(error?.code);
  if (text === undefined)
    return {
      place: 'request',
      text: error?.message ?? messages.get('UNKNOWN'),
    };
  if (error.code === 'SESSION_EXPIRED') return { place: 'global', text };
  if (fields.includes(error.field))
    return { place: 'field', field: error.field, text };
  return { place: 'request', text };
}
