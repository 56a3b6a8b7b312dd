import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';
import { patched, type Patch } from './patch.ts';

const guestFile = (path: string): string =>
  fileURLToPath(new URL(`../src/grader/guest/${path}`, import.meta.url));
const importFrom = (path: string, names: string): string =>
  `import { ${names} } from ${JSON.stringify(guestFile(path))};`;

/** The few places where Vitest's libraries would let an answer decide its own verdict. */
const PATCHES: Record<string, Patch[]> = {
  expect: [
    [
      "import { processError } from '@vitest/utils/error';",
      importFrom(
        'expect/library-scope.ts',
        'privateGlobal as globalThis, policy, processError, Date, DataView, URL, Node, DOMTokenList',
      ),
    ],
    ['"asymmetricMatch" in obj &&', '"asymmetricMatch" in obj && policy.isTrustedMatcher(obj) &&'],
    ['Promise.resolve(obj).then(', 'policy.adoptPromise(obj).then('],
    ['Promise.resolve(wrapper).then(', 'policy.adoptPromise(wrapper).then('],
    ['return this.throws(expected);', 'return policy.afterThrow(this.throws(expected), expected);'],
    ['return assertion._obj;', 'return policy.unguardedMock(assertion._obj);'],
  ],
  spy: [
    ['const { bind, call }', `${importFrom('vi/guard-mock.ts', 'guardMock')}const { bind, call }`],
    ['return mock;\n}\nfunction fn(', 'return guardMock(mock);\n}\nfunction fn('],
  ],
};

/** Fits the libraries behind `vitest` to the sandbox, as they are bundled. */
export const testLibrariesPlugin: Plugin = {
  name: 'test-libraries',
  setup(plugin) {
    plugin.onResolve({ filter: /^@sinonjs\/commons$/ }, () => ({ path: guestFile('vi/sinon-commons.ts') }));
    // The fake timers ask for these inside a `try`, or only where there is a `process`.
    plugin.onResolve({ filter: /^(timers|timers\/promises|perf_hooks|util)$/ }, ({ path }) => ({
      path,
      namespace: 'absent',
    }));
    plugin.onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: 'module.exports = false;' }));
    for (const [library, patches] of Object.entries(PATCHES)) {
      const filter = new RegExp(`@vitest.${library}.dist.index\\.js$`);
      plugin.onLoad({ filter }, async ({ path }) => ({ contents: await patched(path, patches) }));
    }
  },
};
