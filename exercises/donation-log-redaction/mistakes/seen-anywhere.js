// An object that appears twice side by side is not a loop. Track the objects
// that you are inside, not all those you have visited.
// @summary Tracking every visited object, so that one used twice is marked as
// circular.
const SECRET = /password|token|card/i;

export function redact(context) {
  return copy(context, []);
}

function copy(value, parents) {
  if (typeof value !== 'object' || value === null) return value;
  if (parents.includes(value)) return '[circular]';
  parents.push(value);
  const inside = parents;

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
