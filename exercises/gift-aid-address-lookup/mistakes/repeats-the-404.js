// The service's explanation of a 404 is shown to the donor. You do not control
// what it says, so use words of your own.
// @summary Showing the donor the service's own explanation of a 404.
import { ApiError } from './api-error.js';

export async function findAddresses(postcode) {
  try {
    const response = await fetch(`https://addresses.example/${postcode}`, {
      signal: AbortSignal.timeout(3000),
    });
    if (response.status === 404) {
      const body = await response.json().catch(() => null);
      throw new ApiError(
        422,
        'UNKNOWN_POSTCODE',
        body?.message ?? 'We cannot find that postcode',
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
    throw new ApiError(status, code, 'Please type in your address', { cause });
  }
}
