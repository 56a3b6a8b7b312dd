// The failure is reported, but the browser has been told not to show it in the
// console.
// @summary Calling `preventDefault()`, which hides the rejection from the
// console.
export function watchErrors(target, report) {
  const onError = (event) => report(event.error ?? new Error(event.message));
  const onRejection = (event) => {
    event.preventDefault();
    report(event.reason);
  };

  target.addEventListener('error', onError);
  target.addEventListener('unhandledrejection', onRejection);

  return () => {
    target.removeEventListener('error', onError);
    target.removeEventListener('unhandledrejection', onRejection);
  };
}
