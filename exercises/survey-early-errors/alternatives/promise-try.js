// Uses `Promise.try`, which calls `send` immediately and needs only one
// `.catch()`, and swaps the handler on connecting instead of testing each time.
export function createRelay(limit) {
  const waiting = [];
  let handle = (error) => waiting.length < limit && waiting.push(error);
  return {
    capture(error) {
      handle(error);
    },
    connect(send) {
      handle = (error) =>
        Promise.try(send, error).catch(() => {
          // A lost report must not become another error.
        });
      waiting.forEach(handle);
    },
  };
}
