// A listener is still there after you remove it. Check that you remove both,
// with the very functions that you added.
// @summary Passing a new function to `removeEventListener`, which leaves the
// original listener attached.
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
  async function send(report) {
    try {
      await sink(report);
    } catch {}
  }

  function capture(thrown, context = {}) {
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
      target.removeEventListener('unhandledrejection', (event) =>
        onRejection(event),
      );
    };
  }

  return { capture, install };
}
