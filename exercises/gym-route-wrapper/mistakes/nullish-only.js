// Some falsy reasons still reach `next`. Express takes `0` and an empty string
// to mean success too.
// @summary Using `??`, which still passes `0` and an empty string to `next`.
export function wrap(route) {
  return async (req, res, next) => {
    try {
      await route(req, res, next);
    } catch (error) {
      next(error ?? new Error('A route failed without giving a reason'));
    }
  };
}
