// Calls the route inside a promise chain, so one `.catch()` covers throws and
// rejections, though the route starts a microtask later.

// The route runs inside a chain, which turns a throw into a rejection.
export function wrap(route) {
  return (req, res, next) => {
    Promise.resolve()
      .then(() => route(req, res, next))
      .catch((e) => next(e || new Error('A route failed')));
  };
}
