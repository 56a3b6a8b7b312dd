// When `show` fails, you hide a spinner that never appeared. Look at where
// your `try` begins.
// @summary Calling `show` inside the `try`, which hides a spinner that never
// appeared.
export function createBusy(spinner) {
  let isShowing = false;

  return function whileBusy(work) {
    if (isShowing) return work();

    try {
      spinner.show();
      isShowing = true;
      return work();
    } finally {
      isShowing = false;
      spinner.hide();
    }
  };
}
