// When the explanation cannot be read, that failure replaces the refusal you
// were about to report.
// @summary Parsing the error body unguarded, so that its failure replaces the
// `HttpError`.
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
    const body = await response.json();
    throw new HttpError(response.status, body);
  }
  return response.status === 204 ? null : response.json();
}
