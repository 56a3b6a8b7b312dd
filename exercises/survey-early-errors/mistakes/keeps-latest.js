// When the queue is full you make room by dropping the oldest error. That is
// the one most likely to explain the others.
// @summary Dropping the oldest error when full, although it most likely
// explains the others.
export function createRelay(limit) {
  const waiting = [];
  let send;

  async function deliver(error) {
    try {
      await send(error);
    } catch {}
  }

  return {
    capture(error) {
      if (send) deliver(error);
      else if (waiting.push(error) > limit) waiting.shift();
    },
    connect(sender) {
      send = sender;
      for (const error of waiting.splice(0)) deliver(error);
    },
  };
}
