// A failure to connect seems to be treated like a failed page, or followed by
// a disconnection. Which lines belong inside the `try`?
// @summary Connecting inside the `try`, so a failed connection is wrapped and
// then disconnected.
import { ListingError } from './errors.js';

export async function* listFiles(server) {
  let delivered = 0;
  try {
    await server.connect();
    while (true) {
      const page = await server.nextPage();
      if (page === null) return;
      yield* page;
      delivered += page.length;
    }
  } catch (error) {
    throw new ListingError(delivered, { cause: error });
  } finally {
    await server.disconnect();
  }
}
