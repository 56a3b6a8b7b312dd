// Uses `Promise.try`, which calls the route immediately and turns a throw into
// a rejection; a short form where the runtime supports it.
export const wrap = (route) => (req, res, next) => {
  Promise.try(route, req, res, next).catch((reason) => {
    next(reason ? reason : new Error('Rejected'));
  });
};
