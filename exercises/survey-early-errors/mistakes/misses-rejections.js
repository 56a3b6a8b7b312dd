// A `send` that throws is contained, but one that rejects gets past your `try`.
// In a page, that rejection would come back to you as a new error.
// @summary Calling `send` without `await`, so that its rejection escapes the
// `try`.
export function createRelay(limit) {
  const waiting = [];
  let send;

  async function deliver(error) {
    try {
      send(error);
    } catch {}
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
