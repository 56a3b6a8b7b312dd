// Creates the error with defaults, then overwrites them with any usable fields,
// which keeps the class independent of the body's format.
export class HttpError extends Error {
  name = 'HttpError';
  code = 'UNKNOWN';
}

export async function placeOrder(order) {
  const response = await fetch('/api/orders', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(order),
  });
  if (response.status === 204) return null;
  if (response.ok) return JSON.parse(await response.text());
  const error = new HttpError(`Order failed with status ${response.status}`);
  error.status = response.status;
  try {
    const body = JSON.parse(await response.text());
    for (const key of ['code', 'message']) {
      if (typeof body[key] === 'string') error[key] = body[key];
    }
  } catch {
    // The defaults stand.
  }
  throw error;
}
