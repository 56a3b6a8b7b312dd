// A key such as `resetToken` or `PASSWORD` slips through. Check how you deal
// with capitals.
// @summary Matching keys in lower case only, so that `resetToken` and
// `PASSWORD` get through.
const SECRET = /password|token|card/;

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
  if (key === 'url' && typeof value === 'string') return value.split(/[?#]/)[0];
  return copy(value, parents);
}
