// Sending the crash action with `next` avoids the loop, but now nothing catches
// its error.
// @summary Sending the crash action through `next` unguarded, so its error
// escapes from `dispatch`.
export const crashGuard = (report) => (store) => (next) => (action) => {
  try {
    return next(action);
  } catch (error) {
    report(error, action.type);
    next({ type: 'app/crashed' });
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
