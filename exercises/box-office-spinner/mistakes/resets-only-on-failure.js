// After a success the flag stays set, so the next job gets no spinner. Clear it
// in the finally block.
// @summary Clearing the flag only after an error, so jobs after success get no
// spinner.
export function createBusy(spinner) {
  let isShowing = false;

  return function whileBusy(work) {
    if (isShowing) return work();

    spinner.show();
    isShowing = true;
    try {
      return work();
    } catch (error) {
      isShowing = false;
      throw error;
    } finally {
      spinner.hide();
    }
  };
}
