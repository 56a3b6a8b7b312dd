// Keeps the listeners in one list that is used for both adding and removing, so
// none can be forgotten when stopping.
export function watchErrors(target, report) {
  const listeners = Object.entries({
    error({ error, message }) {
      const missing = error === null || error === undefined;
      report(missing ? new Error(message) : error);
    },
    unhandledrejection({ reason }) {
      report(reason);
    },
  });
  listeners.forEach((entry) => target.addEventListener(...entry));
  return () =>
    listeners.forEach((entry) => target.removeEventListener(...entry));
}
