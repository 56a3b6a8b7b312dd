// A code of 0 is still a code. Leave it out only when it is undefined.
// @summary Testing `code` for truthiness, which drops a code of 0.
function serialise(value, depth = 1) {
  try {
    if (!(value instanceof Error)) {
      return { name: 'NonError', message: String(value) };
    }
    const { name, message, stack, code, cause } = value;
    const plain = { name, message, stack };
    if (code) plain.code = code;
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
      target.removeEventListener('unhandledrejection', onRejection);
    };
  }

  return { capture, install };
}
