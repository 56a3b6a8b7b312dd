// `Promise.resolve(route(…))` calls the route first. If that throws, there is
// no promise yet for `.catch` to be attached to.
// @summary Using `Promise.resolve(route(…))`, which lets a synchronous throw
// escape.
export function wrap(route) {
  return (req, res, next) =>
    Promise.resolve(route(req, res, next)).catch((error) =>
      next(error || new Error('Failed')),
    );
}
