// Races the lookup against a timer without aborting the request, so it is best
// kept for clients that accept no signal.

// Races the look-up against a timer.
import { ApiError } from './api-error.js';
export async function findAddresses(postcode) {
  let timer;
  const late = new Promise((resolve, reject) => {
    timer = setTimeout(
      () => reject(new ApiError(504, 'LOOKUP_TIMEOUT', 'The lookup timed out')),
      3000,
    );
  });
  const ask = async () => {
    const response = await fetch(`https://addresses.example/${postcode}`);
    if (response.status === 404)
      throw new ApiError(
        422,
        'UNKNOWN_POSTCODE',
        `Postcode ${postcode} not found`,
      );
    if (!response.ok) throw new Error('HTTP ' + response.status);
    return response.json();
  };
  try {
    return await Promise.race([ask(), late]);
  } catch (cause) {
    if (cause instanceof ApiError) throw cause;
    throw new ApiError(502, 'LOOKUP_FAILED', 'Failed to fetch addresses', {
      cause,
    });
  } finally {
    clearTimeout(timer);
  }
}
