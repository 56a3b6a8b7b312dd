// Keeps the advice in one `Map` for each source of errors, which is easier to
// extend as the cases grow.
const byCode = new Map([
  ['ENOENT', 'Start a new record'],
  ['ENOSPC', 'Free some space'],
]);
const byName = new Map([['QuotaExceededError', 'Free some space']]);

export function adviceFor(error) {
  if (error instanceof SyntaxError) return 'Restore the backup';
  const advice =
    error instanceof DOMException
      ? byName.get(error.name)
      : byCode.get(error.code);
  return advice ?? 'Call support';
}
