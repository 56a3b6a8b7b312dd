// Wraps only the errors of `nextPage`, so code added to the loop cannot be
// mistaken for a failed page.
import { ListingError } from './errors.js';

export async function* listFiles(server) {
  let delivered = 0;
  const nextPage = () =>
    server.nextPage().catch((cause) => {
      throw new ListingError(delivered, { cause });
    });

  await server.connect();
  try {
    for (let page = await nextPage(); page; page = await nextPage()) {
      for (const name of page) {
        delivered += 1;
        yield name;
      }
    }
  } finally {
    await server.disconnect();
  }
}
