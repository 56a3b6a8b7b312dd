// Your function throws when the rejection has no reason, so the user is shown
// nothing.
// @summary Reading `error.code` directly, which throws when the reason is
// `undefined` or `null`.
export function placeError(error, fields, messages) {
  const text = messages.get(error.code);
  if (text === undefined)
    return { place: 'request', text: messages.get('UNKNOWN') };
  if (error.code === 'SESSION_EXPIRED') return { place: 'global', text };
  if (fields.includes(error.field))
    return { place: 'field', field: error.field, text };
  return { place: 'request', text };
}
