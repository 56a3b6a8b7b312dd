// gives up 1 ms too early
export async function freeSpaces(sensor) {
  const controller = new AbortController();
  let timer;
  const deadline = new Promise((resolve, reject) => {
    timer = setTimeout(() => {
      const error = new DOMException('The sensor is silent', 'TimeoutError');
      reject(error);
      controller.abort(error);
    }, 1999);
  });
  try {
    return await Promise.race([sensor.count(controller.signal), deadline]);
  } finally {
    clearTimeout(timer);
  }
}
