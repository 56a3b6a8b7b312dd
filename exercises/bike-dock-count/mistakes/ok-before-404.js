// A removed dock ends in an error. A 404 is not `ok` either: which of your
// checks sees it first?
// @summary Throwing for `!response.ok` first, so that the 404 check is never
// reached.
import { HttpError } from './http-error.js';

export async function countBikes(dockId) {
  const response = await fetch(`/api/docks/${dockId}`);
  if (!response.ok) throw new HttpError(response);
  if (response.status === 404) return null;
  const dock = await response.json();
  return dock.bikes;
}
