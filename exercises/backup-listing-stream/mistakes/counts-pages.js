// `delivered` is off. It should count the names the consumer has received,
// over all pages.
// @summary Counting pages instead of names in `delivered`.
import { ListingError } from './errors.js';

export async function* listFiles(server) {
  await server.connect();
  let delivered = 0;
  try {
    while (true) {
      const page = await server.nextPage();
      if (page === null) return;
      yield* page;
      delivered += 1;
    }
  } catch (error) {
    throw new ListingError(delivered, { cause: error });
  } finally {
    await server.disconnect();
  }
}
