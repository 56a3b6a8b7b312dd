// Uses a class, and removes both listeners by aborting one signal, so there is
// no need to keep references to them.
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
  constructor(sink) {
    this.sink = sink;
  }

  capture(thrown, context = {}) {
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
