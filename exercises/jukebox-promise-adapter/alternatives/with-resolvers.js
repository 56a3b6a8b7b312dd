// Uses `Promise.withResolvers` and `bind`, which avoids nesting but needs its
// own `try`, because there is no executor to catch a throw.
export function promisifyMethod(device, name) {
  const method = device[name].bind(device);
  return function (...args) {
    const { promise, resolve, reject } = Promise.withResolvers();
    try {
      method(...args, (error, result) =>
        error ? reject(error) : resolve(result),
      );
    } catch (error) {
      reject(error);
    }
    return promise;
  };
}
