// A selector that fails with a different message is reported again, though it
// has not recovered. Remember only whether its last call failed.
// @summary Reporting again whenever the message changes, although the selector
// has not recovered.
export const crashGuard = (report) => (store) => (next) => (action) => {
  try {
    return next(action);
  } catch (error) {
    report(error, action.type);
    if (action.type !== 'app/crashed') store.dispatch({ type: 'app/crashed' });
  }
};

export function guardSelector(selector, fallback, report) {
  let lastMessage;
  return (...args) => {
    try {
      const value = selector(...args);
      lastMessage = undefined;
      return value;
    } catch (error) {
      if (error.message !== lastMessage) report(error);
      lastMessage = error.message;
      return fallback;
    }
  };
}
