import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** The port itself if it is free, or any free one for 0. Otherwise rejects as `listen` does, with `EADDRINUSE`. */
export async function freePort(port: number): Promise<number> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}
