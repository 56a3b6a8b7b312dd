// The promise rejects with a different error from the driver's. It is already
// an Error, and making a new one loses its type and fields.
// @summary Rejecting with `new Error(error)`, which loses the original type and
// fields.
export function promisifyMethod(device, name) {
  return (...args) =>
    new Promise((resolve, reject) => {
      device[name](...args, (error, result) => {
        if (error) reject(new Error(error));
        else resolve(result);
      });
    });
}
