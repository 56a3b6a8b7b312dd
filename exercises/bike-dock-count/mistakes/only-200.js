// You treat 200 as the only success. Any status from 200 to 299 is one.
// @summary Accepting only 200, although every status from 200 to 299 is a
// success.
import { HttpError } from './http-error.js';

export async function countBikes(dockId) {
  const response = await fetch(`/api/docks/${dockId}`);
  if (response.status === 404) return null;
  if (response.status !== 200) throw new HttpError(response);
  const dock = await response.json();
  return dock.bikes;
}
