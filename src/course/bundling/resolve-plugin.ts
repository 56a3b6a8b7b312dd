import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import type { OnResolveArgs, Plugin } from 'esbuild';
import { packageRoot } from '../../package-root.ts';
import { isPackage, packageName } from '../imports.ts';

interface Manifest {
  name?: string;
  browser?: string | Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

const REQUIRED = 'required';
const REQUIRED_DEFAULT = 'required-default';
const NESTED = Symbol('nested');

const manifests = new Map<string, Manifest>();

function manifestOf(folder: string): Manifest {
  let manifest = manifests.get(folder);
  if (!manifest) {
    const file = join(folder, 'package.json');
    manifest = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Manifest) : {};
    if (!manifest.name && dirname(folder) !== folder) manifest = manifestOf(dirname(folder));
    manifests.set(folder, manifest);
  }
  return manifest;
}

/** The name under which the sandbox provides a module, unless the importing package brings its own. */
function providedAs({ path, resolveDir }: OnResolveArgs): string | undefined {
  if (!isBuiltin(path)) return /^(vitest|faultline\/testing)$/.test(path) ? path : undefined;
  const { browser, dependencies = {} } = manifestOf(resolveDir);
  const isReplaced = path in dependencies || (typeof browser === 'object' && path in browser);
  return isReplaced ? undefined : path.replace(/^(node:)?/, 'node:');
}

/** Such a package can do without the module, so it should not bring in a runtime for it. */
function isOnlyTried({ path, importer }: OnResolveArgs): boolean {
  const tried = new RegExp(`\\btry\\s*\\{[^{}]*\\brequire\\(['"]${path}['"]\\)`);
  return tried.test(readFileSync(importer, 'utf8'));
}

/** Leaves the sandbox's own modules as imports, and looks for packages from `root`, then beside Faultline. */
export const resolvePlugin = (root: string): Plugin => ({
  name: 'sandbox-imports',
  setup(plugin) {
    plugin.onResolve({ filter: /^[@\w]/ }, async (args) => {
      const { path, kind, namespace, resolveDir } = args;
      if (args.pluginData === NESTED) return undefined;
      if (namespace === REQUIRED) return { path, namespace: REQUIRED_DEFAULT };
      if (namespace === REQUIRED_DEFAULT) return { path, external: true };
      const provided = providedAs(args);
      if (provided && kind === 'require-call' && !isOnlyTried(args))
        return { path: provided, namespace: REQUIRED };
      if (provided) return { path: provided, external: true };

      // A course with its own React gives it to Faultline's copy of Testing Library too.
      const isPeer = packageName(path) in (manifestOf(resolveDir).peerDependencies ?? {});
      if (kind !== 'entry-point' && !(isPeer && isPackage(path))) return undefined;
      for (const folder of [root, isPeer && kind !== 'entry-point' ? resolveDir : packageRoot]) {
        const found = await plugin.resolve(path, {
          kind: kind === 'entry-point' ? 'import-statement' : kind,
          resolveDir: folder,
          pluginData: NESTED,
        });
        if (found.errors.length === 0) return { path: found.path, sideEffects: found.sideEffects };
      }
      return undefined;
    });

    // `require` cannot reach an ES module, so two modules stand between them.
    plugin.onLoad({ filter: /./, namespace: REQUIRED }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)}).value;`,
    }));
    plugin.onLoad({ filter: /./, namespace: REQUIRED_DEFAULT }, ({ path }) => ({
      contents: `import * as all from ${JSON.stringify(path)}; export const value = all.default ?? all;`,
    }));
  },
});
