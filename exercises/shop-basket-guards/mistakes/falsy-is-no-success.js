// A selector that returns 0 or undefined has still succeeded, so its next
// failure is news.
// @summary Counting only truthy results as recovery, so a failure after 0 goes
// unreported.
export const crashGuard = (report) => (store) => (next) => (action) => {
  try {
    return next(action);
  } catch (error) {
    report(error, action.type);
    if (action.type !== 'app/crashed') store.dispatch({ type: 'app/crashed' });
  }
};

export function guardSelector(selector, fallback, report) {
  let failing = false;
  return (...args) => {
    try {
      const value = selector(...args);
      if (value) failing = false;
      return value;
    } catch (error) {
      if (!failing) report(error);
      failing = true;
      return fallback;
    }
  };
}
