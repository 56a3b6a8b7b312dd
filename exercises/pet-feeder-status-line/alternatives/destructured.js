// Destructures `name` and `message` in the parameter and uses `||`, which is
// short and treats an empty string as missing.
export function statusLine({ name, message }) {
  return '[' + name + '] ' + (message || 'no details');
}
