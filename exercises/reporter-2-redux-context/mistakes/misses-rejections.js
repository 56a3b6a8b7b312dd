// An async thunk does not throw. It returns a promise that rejects later, when
// your `try` is long over.
// @summary Relying on `try` alone, which misses the rejection of an async
// thunk.
function serialise(value, depth = 1) {
  try {
    if (!(value instanceof Error)) {
      return { name: 'NonError', message: String(value) };
    }
    const { name, message, stack, code, cause } = value;
    const plain = { name, message, stack };
    if (code !== undefined) plain.code = code;
    if (cause !== undefined && depth < 5)
      plain.cause = serialise(cause, depth + 1);
    return plain;
  } catch {
    return { name: 'Unreadable', message: '' };
  }
}

export function createReporter(sink) {
  const seen = new WeakSet();

  async function send(report) {
    try {
      await sink(report);
    } catch {}
  }

  function capture(thrown, context = {}) {
    if (Object(thrown) === thrown) {
      if (seen.has(thrown)) return;
      seen.add(thrown);
    }
    send({ error: serialise(thrown), context });
  }

  function install(target) {
    const onError = (event) =>
      capture(event.error ?? event.message, { source: 'error' });
    const onRejection = (event) =>
      capture(event.reason, { source: 'unhandledrejection' });
    target.addEventListener('error', onError);
    target.addEventListener('unhandledrejection', onRejection);
    return () => {
      target.removeEventListener('error', onError);
      target.removeEventListener('unhandledrejection', onRejection);
    };
  }

  return { capture, install };
}

export function reportingMiddleware(reporter, selectState) {
  return (store) => {
    let breadcrumbs = [];

    function report(error, action) {
      const context = { source: 'redux', action, breadcrumbs };
      try {
        context.state = selectState(store.getState());
      } catch {}
      reporter.capture(error, context);
    }

    return (next) => (action) => {
      const isThunk = typeof action === 'function';
      if (!isThunk) breadcrumbs = [...breadcrumbs, action?.type].slice(-5);
      const fail = (error) => {
        report(error, isThunk ? { type: '(thunk)' } : action);
        throw error;
      };
      try {
        const result = next(action);
        return result;
      } catch (error) {
        return fail(error);
      }
    };
  };
}
