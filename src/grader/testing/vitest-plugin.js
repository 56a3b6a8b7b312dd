import { fileURLToPath } from 'node:url';

const pageSetup = fileURLToPath(new URL('page-setup.js', import.meta.url));

/**
 * Sets real Vitest up to run exercises as the sandbox does.
 * @param {{ runtime?: 'page' | 'node' }} options
 */
export function exercises({ runtime } = {}) {
  return {
    name: 'faultline-exercises',
    config: () => ({
      oxc: { jsx: { runtime: 'automatic', importSource: 'react' } },
      test: { setupFiles: [pageSetup], ...(runtime === 'page' && { environment: 'jsdom' }) },
    }),
    /**
     * Reached only by imports that Vite could not find. It looks for `x.ts` and `x.tsx` in place of `x.js`, but not `x.jsx`.
     * @this {{ resolve(specifier: string, importer?: string): unknown }}
     * @param {string} specifier
     * @param {string} [importer]
     */
    resolveId(specifier, importer) {
      return /^\..*\.js$/.test(specifier) ? this.resolve(`${specifier}x`, importer) : undefined;
    },
  };
}
