// `dispatch` normally returns a value, and your middleware loses it.
// @summary Not returning the result of `next(action)`, so that `dispatch`
// returns `undefined`.
export const crashGuard = (report) => (store) => (next) => (action) => {
  try {
    next(action);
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
      failing = false;
      return value;
    } catch (error) {
      if (!failing) report(error);
      failing = true;
      return fallback;
    }
  };
}
