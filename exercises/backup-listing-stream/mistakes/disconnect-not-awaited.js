// The generator seems to finish while it is still disconnecting. A `finally`
// block waits only for what you await.
// @summary Calling `disconnect` without `await`, so the consumer's loop ends
// before it finishes.
import { ListingError } from './errors.js';

export async function* listFiles(server) {
  await server.connect();
  let delivered = 0;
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
    server.disconnect();
  }
}
