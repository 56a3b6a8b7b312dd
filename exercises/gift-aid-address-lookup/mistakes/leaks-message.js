// The original error's message has found its way into the one that the donor
// will read. It belongs in `cause`.
// @summary Copying the original error's message into the one that the donor
// reads.
import { ApiError } from './api-error.js';

export async function findAddresses(postcode) {
  try {
    const response = await fetch(`https://addresses.example/${postcode}`, {
      signal: AbortSignal.timeout(3000),
    });
    if (response.status === 404) {
      throw new ApiError(
        422,
        'UNKNOWN_POSTCODE',
        'We cannot find that postcode',
      );
    }
    if (!response.ok)
      throw new Error(`The service answered ${response.status}`);
    return await response.json();
  } catch (cause) {
    if (cause instanceof ApiError) throw cause;
    const [status, code] =
      cause.name === 'TimeoutError'
        ? [504, 'LOOKUP_TIMEOUT']
        : [502, 'LOOKUP_FAILED'];
    throw new ApiError(status, code, `Lookup failed: ${cause.message}`, {
      cause,
    });
  }
}
