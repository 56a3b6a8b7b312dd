/** How bundled packages reach the sandbox: as ES modules, by the specifier that imports each. */
import type { Files } from './types.ts';

/** Starts the name of a module that several packages share. Only packages can import it. */
export const SHARED_PREFIX = '#';

/** The first line of a bundled module. */
export interface PackageHeader {
  /** `all`: the default export is a CommonJS module's `exports`, whose members can be imported by name. */
  exports: 'named' | 'default' | 'all';
  imports: string[];
}

export const withHeader = (header: PackageHeader, code: string): string =>
  `//${JSON.stringify(header)}\n${code}`;

export function headerOf(code: string | undefined): PackageHeader | undefined {
  return code?.startsWith('//{') ? JSON.parse(code.slice(2, code.indexOf('\n'))) : undefined;
}

/** These specifiers, and all that their modules import, directly or not. */
export function withDependencies(packages: Files, specifiers: string[]): string[] {
  const found = new Set(specifiers);
  for (const name of found) {
    if (Object.hasOwn(packages, name)) headerOf(packages[name])?.imports.forEach((each) => found.add(each));
  }
  return [...found];
}
