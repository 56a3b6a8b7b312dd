// After `show` fails, your function believes for ever that the spinner is up.
// Look at what you change before you know that `show` has worked.
// @summary Setting the flag before `show`, so that a failed `show` leaves it
// set.
export function createBusy(spinner) {
  let isShowing = false;

  return function whileBusy(work) {
    if (isShowing) return work();

    isShowing = true;
    spinner.show();
    try {
      return work();
    } finally {
      isShowing = false;
      spinner.hide();
    }
  };
}
