export function adviceFor(error) {
  if (error.code === 'ENOENT') return 'Start a new record';
  if (error.code === 'ENOSPC' || error.name === 'QuotaExceededError') {
    return 'Free some space';
  }
  if (error instanceof SyntaxError) return 'Restore the backup';
  return 'Call support';
}
