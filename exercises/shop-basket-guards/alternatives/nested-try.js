// Sends the crash action with `next` in a second `try`, so it cannot re-enter
// the guard, but earlier middleware never sees it.
export function crashGuard(report) {
  return () => (next) => (action) => {
    try {
      return next(action);
    } catch (error) {
      report(error, action.type);
    }
    try {
      next({ type: 'app/crashed' });
    } catch (error) {
      report(error, 'app/crashed');
    }
  };
}

export function guardSelector(selector, fallback, report) {
  let failures = 0;
  return function guarded(...args) {
    let value;
    try {
      value = selector(...args);
    } catch (error) {
      if (failures++ === 0) report(error);
      return fallback;
    }
    failures = 0;
    return value;
  };
}
