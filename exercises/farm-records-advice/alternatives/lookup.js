// Keeps the advice in a `Map` and looks up `code`, then `name`, which is easier
// to extend as the cases grow.
const advice = new Map([
  ['ENOENT', 'Start a new record'],
  ['ENOSPC', 'Free some space'],
  ['QuotaExceededError', 'Free some space'],
  ['SyntaxError', 'Restore the backup'],
]);

export function adviceFor({ code, name }) {
  return advice.get(code) ?? advice.get(name) ?? 'Call support';
}
