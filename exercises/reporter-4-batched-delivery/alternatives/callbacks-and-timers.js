// Drives the sending with timers and callbacks instead of an async loop, and
// cancels the pending timer when a beacon takes the queue.
import { EMAIL, SECRET_KEY } from './patterns.js';

function describe(value, causesLeft) {
  try {
    if (!Error.isError(value))
      return { name: 'NonError', message: String(value) };
    return {
      name: value.name,
      message: value.message,
      stack: value.stack,
      code: value.code,
      cause:
        causesLeft && value.cause !== undefined
          ? describe(value.cause, causesLeft - 1)
          : undefined,
    };
  } catch {
    return { name: 'Unreadable', message: '' };
  }
}

class Reporter {
  #seen = new WeakMap();

  constructor(sink) {
    this.sink = sink;
  }

  capture(thrown, context = {}) {
    if (this.#seen.has(thrown)) return;
    if (Object(thrown) === thrown) this.#seen.set(thrown, true);
    const report = { error: describe(thrown, 4), context: { ...context } };
    new Promise((resolve) => resolve(this.sink(report))).catch(() => {
      // A lost report must not become another error.
    });
  }

  install(target) {
    const controller = new AbortController();
    for (const source of ['error', 'unhandledrejection']) {
      target.addEventListener(
        source,
        (event) =>
          this.capture(
            source === 'error' ? (event.error ?? event.message) : event.reason,
            { source },
          ),
        { signal: controller.signal },
      );
    }
    return () => controller.abort();
  }
}

export const createReporter = (sink) => new Reporter(sink);

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function reportingMiddleware(reporter, selectState) {
  const types = [];
  return ({ getState }) =>
    (next) =>
    (action) => {
      const tell = (error) =>
        reporter.capture(error, {
          source: 'redux',
          action: action instanceof Function ? { type: '(thunk)' } : action,
          state: attempt(() => selectState(getState())),
          breadcrumbs: types.slice(-5),
        });
      async function watch(promise) {
        try {
          return await promise;
        } catch (error) {
          tell(error);
          throw error;
        }
      }
      if (typeof action !== 'function') types.push(action?.type);
      let result;
      try {
        result = next(action);
      } catch (error) {
        tell(error);
        throw error;
      }
      return typeof result?.then === 'function' ? watch(result) : result;
    };
}

function scrub(value, path) {
  if (typeof value === 'string') return value.replaceAll(EMAIL, '[email]');
  if (!(value instanceof Object)) return value;
  if (path.has(value)) return '[circular]';
  path.add(value);
  const copy = Array.isArray(value) ? [] : {};
  for (const key of Object.keys(value))
    copy[key] = key.match(SECRET_KEY) ? '[redacted]' : scrub(value[key], path);
  path.delete(value);
  return copy;
}

export function screened(sink, limit = 10) {
  const lastSent = new Map();
  const counter = { skipped: 0 };
  return function screen(report) {
    const clean = scrub(report, new Set());
    const key = `${clean.error.name}\n${clean.error.message}`;
    for (const [old, time] of lastSent)
      if (time + 60_000 <= Date.now()) lastSent.delete(old);
    if (lastSent.has(key) || lastSent.size === limit) {
      counter.skipped += 1;
      return;
    }
    lastSent.set(key, Date.now());
    const outgoing = { ...clean, ...counter };
    counter.skipped = 0;
    return sink(outgoing);
  };
}

let batches = 0;

export function createOutbox({ url, beacon, random = Math.random }) {
  const waiting = [];
  let losses = 0;
  let timer = null;
  let sending = false;

  function finish(count) {
    losses += count;
    sending = false;
    next();
  }

  function next() {
    timer = null;
    if (waiting.length === 0) return;
    sending = true;
    send(
      waiting.splice(0, 5),
      `${Date.now()}-${Math.random()}-${++batches}`,
      [1000, 2000],
    );
  }

  function send(batch, key, [ceiling, ...rest]) {
    const controller = new AbortController();
    const deadline = setTimeout(() => controller.abort(), 5000);
    const headers = new Headers({ 'idempotency-key': key });
    fetch(url, {
      method: 'POST',
      headers,
      body: JSON.stringify(batch),
      signal: controller.signal,
    })
      .then(
        ({ status }) => status,
        () => 503,
      )
      .then((status) => {
        clearTimeout(deadline);
        if (status < 300) finish(0);
        else if (ceiling && [408, 429, 500, 502, 503, 504].includes(status))
          setTimeout(() => send(batch, key, rest), ceiling * random());
        else finish(batch.length);
      });
  }

  return {
    add(report) {
      const copy = attempt(() => JSON.parse(JSON.stringify(report)));
      if (!copy || waiting.length === 20) losses += 1;
      else if (waiting.push(copy) && !sending) timer ??= setTimeout(next, 2000);
    },
    leave() {
      if (
        waiting.length &&
        attempt(() => beacon(url, JSON.stringify(waiting)))
      ) {
        waiting.length = 0;
        clearTimeout(timer);
        timer = null;
      }
    },
    lost: () => losses,
  };
}
