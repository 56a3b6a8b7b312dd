// Awaits the result in a separate async function and detects promises by their
// `then` method, which also covers promises from other libraries.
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
