// You use the body's fields whenever they are there. They may not be strings.
// @summary Using the body's `code` and `message` without checking that they are
// strings.
const textOr = (value, fallback) => value ?? fallback;

export class HttpError extends Error {
  name = 'HttpError';

  constructor(status, body) {
    super(textOr(body?.message, `Order failed with status ${status}`));
    this.status = status;
    this.code = textOr(body?.code, 'UNKNOWN');
  }
}

export async function placeOrder(order) {
  const response = await fetch('/api/orders', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(order),
  });
  if (!response.ok) {
    const body = await response.json().catch(() => null);
    throw new HttpError(response.status, body);
  }
  return response.status === 204 ? null : response.json();
}
