// A status in the 300s can reach your code too, and it is not OK either. Let
// `response.ok` decide.
// @summary Testing `status >= 400`, which treats a status in the 300s as
// success.
import { HttpError } from './http-error.js';

export async function countBikes(dockId) {
  const response = await fetch(`/api/docks/${dockId}`);
  if (response.status === 404) return null;
  if (response.status >= 400) throw new HttpError(response);
  const dock = await response.json();
  return dock.bikes;
}
