// Your function fails on `null`, whose `typeof` is also 'object'.
// @summary Forgetting that `typeof null` is `'object'`, so that a `null` value
// throws.
const SECRET = /password|token|card/i;

export function redact(context) {
  return copy(context, []);
}

function copy(value, parents) {
  if (typeof value !== 'object') return value;
  if (parents.includes(value)) return '[circular]';
  const inside = [...parents, value];

  if (Array.isArray(value)) return value.map((item) => copy(item, inside));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, field(key, item, inside)]),
  );
}

function field(key, value, parents) {
  if (SECRET.test(key)) return '[redacted]';
  if (key === 'url' && typeof value === 'string') return value.split(/[?#]/)[0];
  return copy(value, parents);
}
