// When the method throws, so does your function. Make the call somewhere that
// turns a throw into a rejection.
// @summary Calling the method outside any executor or `try`, so its throw
// escapes synchronously.
export function promisifyMethod(device, name) {
  return (...args) => {
    const { promise, resolve, reject } = Promise.withResolvers();
    device[name](...args, (error, result) =>
      error ? reject(error) : resolve(result),
    );
    return promise;
  };
}
