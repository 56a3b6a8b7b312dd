const cookies = new Map<string, { value: string; expires: number }>();

export const readCookies = (): string =>
  [...cookies]
    .filter(([, { expires }]) => expires > Date.now())
    .map(([name, { value }]) => (name ? `${name}=${value}` : value))
    .join('; ');

/** Of the attributes, only those that end a cookie's life count. */
export function writeCookie(text: string): void {
  const [, name = '', value = ''] = /^\s*(?:([^=;]*?)\s*=)?([^;]*)/.exec(text) ?? [];
  const maxAge = /;\s*max-age=(-?\d+)/i.exec(text)?.[1];
  const expires = maxAge
    ? Date.now() + 1000 * Number(maxAge)
    : Date.parse(/;\s*expires=([^;]*)/i.exec(text)?.[1] ?? '');
  cookies.delete(name);
  cookies.set(name, { value: value.trim(), expires: Number.isNaN(expires) ? Infinity : expires });
}
