// Keeps the entries in an array, which is enough for ten, with one `take`
// function that empties the queue and clears the timer.
export function createReporter({ post, beacon }) {
  let queue = [];
  let timer = null;
  function take() {
    const entries = queue;
    queue = [];
    clearTimeout(timer);
    timer = null;
    return entries;
  }
  return {
    report({ name, message }) {
      const same = queue.find((e) => e.name === name && e.message === message);
      if (same) same.count++;
      else if (queue.length < 10) queue.push({ name, message, count: 1 });
      timer ??= setTimeout(
        () =>
          post(take()).catch(() => {
            // A lost report must not become another error.
          }),
        2000,
      );
    },
    leave() {
      if (queue.length && beacon(JSON.stringify(queue))) take();
    },
  };
}
