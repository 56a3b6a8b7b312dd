// Translates errors at each step with `.catch()` and asks its own signal about
// the timeout, so no `catch` sees its own `ApiError`.
import { ApiError } from './api-error.js';

export async function findAddresses(postcode) {
  const controller = new AbortController();
  const { signal } = controller;
  const timer = setTimeout(() => controller.abort(), 3000);
  function translate(cause) {
    if (signal.aborted) throw new ApiError(504, 'LOOKUP_TIMEOUT', 'Too slow');
    throw new ApiError(502, 'LOOKUP_FAILED', 'Lookup is down', { cause });
  }
  try {
    const url = `https://addresses.example/${postcode}`;
    const response = await fetch(url, { signal }).catch(translate);
    if (response.status === 404)
      throw new ApiError(422, 'UNKNOWN_POSTCODE', 'Unknown postcode');
    if (!response.ok) translate(new Error(`HTTP ${response.status}`));
    return await response.json().catch(translate);
  } finally {
    clearTimeout(timer);
  }
}
