// Calls `send` inside a promise chain, which turns a throw into a rejection but
// delays each call by a microtask.

// send runs inside a chain, which turns a throw into a rejection.
export function createRelay(limit) {
  const kept = [];
  let capture = (error) => {
    if (kept.length < limit) kept.push(error);
  };
  return {
    capture: (error) => capture(error),
    connect(send) {
      capture = (error) => {
        Promise.resolve()
          .then(() => send(error))
          .catch(() => {
            // A lost report must not become another error.
          });
      };
      kept.forEach((error) => capture(error));
    },
  };
}
