// An empty page ends your listing, and the files after it are silently missed.
// Only `null` marks the end.
// @summary Treating an empty page as the end, which silently misses later
// files.
import { ListingError } from './errors.js';

export async function* listFiles(server) {
  await server.connect();
  let delivered = 0;
  try {
    while (true) {
      const page = await server.nextPage();
      if (!page?.length) return;
      yield* page;
      delivered += page.length;
    }
  } catch (error) {
    throw new ListingError(delivered, { cause: error });
  } finally {
    await server.disconnect();
  }
}
