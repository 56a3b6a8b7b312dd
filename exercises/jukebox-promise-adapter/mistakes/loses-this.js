// The method seems to be called apart from its device, so its `this` is lost.
// @summary Calling the method apart from `device`, which loses its `this`.
export function promisifyMethod(device, name) {
  return (...args) =>
    new Promise((resolve, reject) => {
      const method = device[name];
      method(...args, (error, result) => {
        if (error) reject(error);
        else resolve(result);
      });
    });
}
