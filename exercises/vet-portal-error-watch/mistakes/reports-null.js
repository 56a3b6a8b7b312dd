// An error from a cross-origin script has a message and nothing else. What do
// you report for it?
// @summary Reporting `event.error` with no fallback, so that cross-origin
// errors arrive as `null`.
export function watchErrors(target, report) {
  const onError = (event) => report(event.error);
  const onRejection = (event) => report(event.reason);

  target.addEventListener('error', onError);
  target.addEventListener('unhandledrejection', onRejection);

  return () => {
    target.removeEventListener('error', onError);
    target.removeEventListener('unhandledrejection', onRejection);
  };
}
