/** The errors of a connection that fails. */

export const isLoopback = (hostname: string): boolean =>
  /^(localhost|127(\.\d+){3}|0\.0\.0\.0|\[?::1?\]?)$/.test(hostname);

export const portOf = ({ port, protocol }: URL): number => Number(port || (protocol === 'https:' ? 443 : 80));

/** What `fetch` gives as the cause when the server hangs up. */
export class SocketError extends Error {
  override name = 'SocketError';
  code = 'UND_ERR_SOCKET';

  constructor() {
    super('other side closed');
  }
}

/** What `node:http` gives then. */
export const connectionReset = (message: string): Error =>
  Object.assign(new Error(message), { code: 'ECONNRESET' });

/** Why nothing answered at a URL. Only the program's own machine and the practice API exist. */
export function connectionError(href: string): Error {
  const url = new URL(href);
  const { hostname } = url;
  if (hostname === 'practice.example') return new SocketError();
  if (!/^https?:$/.test(url.protocol)) return new Error('unknown scheme');
  if (!isLoopback(hostname)) {
    const fields = { errno: -3008, code: 'ENOTFOUND', syscall: 'getaddrinfo', hostname };
    return Object.assign(new Error(`getaddrinfo ENOTFOUND ${hostname}`), fields);
  }
  const [address, port] = [hostname === 'localhost' ? '127.0.0.1' : hostname, portOf(url)];
  const fields = { errno: -111, code: 'ECONNREFUSED', syscall: 'connect', address, port };
  return Object.assign(new Error(`connect ECONNREFUSED ${address}:${port}`), fields);
}
