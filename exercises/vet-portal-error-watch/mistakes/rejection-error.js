// Your rejection listener runs, but reports `undefined`. That event keeps its
// value under another name.
// @summary Reading `event.error` instead of `event.reason` for a rejection,
// which reports `undefined`.
export function watchErrors(target, report) {
  const onError = (event) => report(event.error ?? new Error(event.message));
  const onRejection = (event) => report(event.error);

  target.addEventListener('error', onError);
  target.addEventListener('unhandledrejection', onRejection);

  return () => {
    target.removeEventListener('error', onError);
    target.removeEventListener('unhandledrejection', onRejection);
  };
}
