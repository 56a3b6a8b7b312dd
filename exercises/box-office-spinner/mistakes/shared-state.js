// All your spinners share one record of whether they are showing. Each call to
// `createBusy` needs its own.
// @summary Keeping the flag at module level, where every spinner shares it.
let isShowing = false;

export function createBusy(spinner) {
  return function whileBusy(work) {
    if (isShowing) return work();

    spinner.show();
    isShowing = true;
    try {
      return work();
    } finally {
      isShowing = false;
      spinner.hide();
    }
  };
}
