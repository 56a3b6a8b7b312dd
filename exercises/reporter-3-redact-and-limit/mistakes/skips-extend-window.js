// Skipped reports are being counted as recent, so an error that keeps happening
// is never heard of again.
// @summary Counting skipped reports as recent, so a continuing error is never
// sent again.
import { EMAIL, SECRET_KEY } from './patterns.js';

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
        return result instanceof Promise ? result.catch(fail) : result;
      } catch (error) {
        return fail(error);
      }
    };
  };
}

function redact(value, ancestors = []) {
  if (typeof value === 'string') return value.replace(EMAIL, '[email]');
  if (typeof value !== 'object' || value === null) return value;
  if (ancestors.includes(value)) return '[circular]';
  const copy = (child) => redact(child, [...ancestors, value]);
  if (Array.isArray(value)) return value.map(copy);
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [
      key,
      SECRET_KEY.test(key) ? '[redacted]' : copy(child),
    ]),
  );
}

export function screened(sink, limit = 10) {
  let recent = [];
  let skipped = 0;

  return (report) => {
    const safe = redact(report);
    const fingerprint = JSON.stringify([safe.error.name, safe.error.message]);
    const now = Date.now();
    recent = recent.filter(({ time }) => now - time < 60_000);
    const isRepeat = recent.some((each) => each.fingerprint === fingerprint);
    if (isRepeat || recent.length >= limit) {
      skipped++;
      recent.push({ fingerprint, time: now });
      return undefined;
    }
    recent.push({ fingerprint, time: now });
    safe.skipped = skipped;
    skipped = 0;
    return sink(safe);
  };
}
