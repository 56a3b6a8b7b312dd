// An order that was accepted ends in a `SyntaxError`. One successful status has
// nothing to parse.
// @summary Parsing the empty body of a 204, so that an accepted order rejects.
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
  return response.json();
}
