// One of your listeners is still attached after the caller has stopped
// watching.
// @summary Removing only the `error` listener, so rejections are still reported
// after stopping.
export function watchErrors(target, report) {
  const onError = (event) => report(event.error ?? new Error(event.message));
  const onRejection = (event) => report(event.reason);

  target.addEventListener('error', onError);
  target.addEventListener('unhandledrejection', onRejection);

  return () => {
    target.removeEventListener('error', onError);
  };
}
