// A selector that recovers and then fails again is never reported a second
// time.
// @summary Never resetting the flag, so that a failure after a recovery goes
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
      return value;
    } catch (error) {
      if (!failing) report(error);
      failing = true;
      return fallback;
    }
  };
}
