// You treat the result of `send` as a promise. It may return nothing, or throw
// before it returns.
// @summary Calling `.catch()` on the result, although `send` may throw or
// return nothing.
export function createRelay(limit) {
  const waiting = [];
  let send;

  function deliver(error) {
    send(error).catch(() => {});
  }

  return {
    capture(error) {
      if (send) deliver(error);
      else if (waiting.length < limit) waiting.push(error);
    },
    connect(sender) {
      send = sender;
      for (const error of waiting.splice(0)) deliver(error);
    },
  };
}
