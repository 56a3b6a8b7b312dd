// Keeps the current path in one `Set`, adding on entry and deleting on exit,
// which avoids copying an array at every level.
export function redact(value, open = new Set()) {
  if (Object(value) !== value) return value;
  if (open.has(value)) return '[circular]';
  open.add(value);
  const result = Array.isArray(value) ? [] : {};
  for (const [key, item] of Object.entries(value)) {
    const lower = key.toLowerCase();
    if (['password', 'token', 'card'].some((word) => lower.includes(word))) {
      result[key] = '[redacted]';
    } else if (key === 'url' && typeof item === 'string') {
      result[key] = item.replace(/[?#].*/s, '');
    } else {
      result[key] = redact(item, open);
    }
  }
  open.delete(value);
  return result;
}
