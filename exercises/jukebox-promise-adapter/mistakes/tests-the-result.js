// You seem to decide by the result. A result of 0 is a success, and a result
// that comes with an error is not.
// @summary Deciding by the result, so that 0 rejects and a partial result
// resolves.
export function promisifyMethod(device, name) {
  return (...args) =>
    new Promise((resolve, reject) => {
      device[name](...args, (error, result) => {
        if (result) resolve(result);
        else reject(error);
      });
    });
}
