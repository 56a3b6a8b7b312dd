// When the crash action fails too, your middleware announces another crash, and
// another.
// @summary Dispatching `app/crashed` even when that action failed, which
// overflows the stack.
export const crashGuard = (report) => (store) => (next) => (action) => {
  try {
    return next(action);
  } catch (error) {
    report(error, action.type);
    store.dispatch({ type: 'app/crashed' });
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
