// A cause of 0, `''` or `null` is being left out. Only `undefined` means that
// there is none.
// @summary Testing `cause` for truthiness, which drops `0`, `''` and `null`.
function serialise(value, depth = 1) {
  try {
    if (!(value instanceof Error)) {
      return { name: 'NonError', message: String(value) };
    }
    const { name, message, stack, code, cause } = value;
    const plain = { name, message, stack };
    if (code !== undefined) plain.code = code;
    if (cause && depth < 5) plain.cause = serialise(cause, depth + 1);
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
      target.removeEventListener('unhandledrejection', onRejection);
    };
  }

  return { capture, install };
}
