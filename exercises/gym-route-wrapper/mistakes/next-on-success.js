// You call `next` after a route has replied, so Express goes looking for
// another route to answer the same request.
// @summary Calling `next` after success, so Express continues with a request
// already answered.
export function wrap(route) {
  return async (req, res, next) => {
    try {
      await route(req, res, next);
      next();
    } catch (error) {
      next(error || new Error('A route failed without giving a reason'));
    }
  };
}
