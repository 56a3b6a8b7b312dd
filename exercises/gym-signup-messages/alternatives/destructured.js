// Starts from a request-level result and changes its place when a rule applies,
// which makes the default obvious.
export function placeError(error, fields, messages) {
  const { code, field } = error ?? {};
  const known = messages.has(code);
  const result = {
    place: 'request',
    text: messages.get(known ? code : 'UNKNOWN'),
  };
  if (known && code === 'SESSION_EXPIRED') result.place = 'global';
  else if (known && fields.includes(field))
    Object.assign(result, { place: 'field', field });
  return result;
}
