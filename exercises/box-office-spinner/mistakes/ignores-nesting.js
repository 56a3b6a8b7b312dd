// Inner calls show and hide the spinner too, so it disappears while the outer
// work is still going. A call needs to know whether it is the outermost.
// @summary Showing and hiding on every call, so inner work hides the spinner
// early.
export function createBusy(spinner) {
  return function whileBusy(work) {
    spinner.show();

    try {
      return work();
    } finally {
      spinner.hide();
    }
  };
}
