// Your `try` is over before an async route has had the chance to fail.
// @summary Calling the route without `await`, so that its rejection skips the
// `catch`.
export function wrap(route) {
  return async (req, res, next) => {
    try {
      route(req, res, next);
    } catch (error) {
      next(error || new Error('A route failed without giving a reason'));
    }
  };
}
