// A `url` that is an object is passed through untouched, with any secrets
// inside it. Only a string is cut: copy anything else by the usual rules.
// @summary Passing a `url` that is an object through untouched, with any
// secrets inside.
const SECRET = /password|token|card/i;

export function redact(context) {
  return copy(context, []);
}

function copy(value, parents) {
  if (typeof value !== 'object' || value === null) return value;
  if (parents.includes(value)) return '[circular]';
  const inside = [...parents, value];

  if (Array.isArray(value)) return value.map((item) => copy(item, inside));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, field(key, item, inside)]),
  );
}

function field(key, value, parents) {
  if (SECRET.test(key)) return '[redacted]';
  if (key === 'url')
    return typeof value === 'string' ? value.split(/[?#]/)[0] : value;
  return copy(value, parents);
}
