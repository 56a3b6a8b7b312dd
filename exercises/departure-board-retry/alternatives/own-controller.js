// Puts one attempt in a named function with its own controller and timer, so it
// can be tested or used without retries.
import { HttpError } from './http-error.js';
import { retry } from './retry.js';

async function loadOnce(station) {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), 3000);
  try {
    const response = await fetch(`/api/departures/${station}`, {
      signal: controller.signal,
    });
    if (response.ok) return await response.json();
    throw new HttpError(response);
  } finally {
    clearTimeout(timer);
  }
}

export const loadDepartures = (station) => retry(() => loadOnce(station));
