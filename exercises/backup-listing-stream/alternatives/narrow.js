// Wraps only the errors of `nextPage` and disconnects with `await using`, so
// code added to the loop cannot be mistaken for a failed page.
import { ListingError } from './errors.js';

export async function* listFiles(server) {
  let delivered = 0;
  const nextPage = () =>
    server.nextPage().catch((cause) => {
      throw new ListingError(delivered, { cause });
    });

  await server.connect();
  await using cleanup = new AsyncDisposableStack();
  cleanup.defer(() => server.disconnect());
  for (let page = await nextPage(); page; page = await nextPage()) {
    for (const name of page) {
      delivered += 1;
      yield name;
    }
  }
}
