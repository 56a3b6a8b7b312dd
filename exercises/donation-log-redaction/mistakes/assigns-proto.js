// A key such as `__proto__` is not being kept. Assigning to `copy['__proto__']`
// sets the copy's prototype, while `Object.fromEntries` makes an ordinary key.
// @summary Copying by assignment, which loses a key named `__proto__`.
export function redact(value, parents = []) {
  if (typeof value !== 'object' || value === null) return value;
  if (parents.includes(value)) return '[circular]';
  const copy = Array.isArray(value) ? [] : {};
  for (const [key, item] of Object.entries(value)) {
    if (/password|token|card/i.test(key)) copy[key] = '[redacted]';
    else if (key === 'url' && typeof item === 'string')
      copy[key] = item.split(/[?#]/)[0];
    else copy[key] = redact(item, [...parents, value]);
  }
  return copy;
}
