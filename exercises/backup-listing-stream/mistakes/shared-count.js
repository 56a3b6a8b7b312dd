// The count is kept outside the generator, so one listing carries on from the
// last. Declare it inside.
// @summary Keeping the count outside the generator, so that it carries over
// between listings.
import { ListingError } from './errors.js';

let delivered = 0;

export async function* listFiles(server) {
  await server.connect();

  try {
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
