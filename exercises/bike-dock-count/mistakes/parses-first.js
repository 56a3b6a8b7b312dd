// You parse the body before you look at the status, so an HTML error page hides
// what the server said.
// @summary Parsing before checking the status, so an HTML error page causes a
// `SyntaxError`.
import { HttpError } from './http-error.js';

export async function countBikes(dockId) {
  const response = await fetch(`/api/docks/${dockId}`);
  const dock = await response.json();
  if (response.status === 404) return null;
  if (!response.ok) throw new HttpError(response);
  return dock.bikes;
}
