// Uses a promise chain and handles success first, leaving the 404 as the one
// exception among the failed statuses.
import { HttpError } from './http-error.js';

export const countBikes = (dockId) =>
  fetch(`/api/docks/${dockId}`).then((response) => {
    if (response.ok) return response.json().then(({ bikes }) => bikes);
    if (response.status !== 404) throw new HttpError(response);
    return null;
  });
