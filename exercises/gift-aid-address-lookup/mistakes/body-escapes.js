// A body that is not JSON fails after your `try` has ended, so its error is
// never translated.
// @summary Returning `response.json()` without `await`, so that a bad body is
// never translated.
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
    return response.json();
  } catch (cause) {
    if (cause instanceof ApiError) throw cause;
    const [status, code] =
      cause.name === 'TimeoutError'
        ? [504, 'LOOKUP_TIMEOUT']
        : [502, 'LOOKUP_FAILED'];
    throw new ApiError(status, code, 'Please type in your address', { cause });
  }
}
