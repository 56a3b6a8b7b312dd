// A route can throw a falsy value as well as reject with one. Send both kinds
// of failure through the same check.
// @summary Replacing falsy rejections but passing a falsy thrown value straight
// to `next`.
export function wrap(route) {
  return (req, res, next) => {
    try {
      Promise.resolve(route(req, res, next)).catch((error) =>
        next(error || new Error('A route failed')),
      );
    } catch (error) {
      next(error);
    }
  };
}
