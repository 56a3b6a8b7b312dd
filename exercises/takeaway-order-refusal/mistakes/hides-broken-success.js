// When the body of a successful reply breaks off, the caller gets a different
// error from the one that happened. Forgive a failed read only when the status
// is bad.
// @summary Replacing a broken successful body with `''`, so a network error
// becomes a `SyntaxError`.
const textOr = (value, fallback) =>
  typeof value === 'string' ? value : fallback;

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
  const text = await response.text().catch(() => '');
  return response.status === 204 ? null : JSON.parse(text);
}
