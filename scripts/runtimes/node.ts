/** How the `node` runtime and Express are bundled for QuickJS. */
import { readFile } from 'node:fs/promises';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';

/** Replaces each module for which `codeFor` has CommonJS code. */
const standIns = (codeFor: (specifier: string) => string | undefined): Plugin => ({
  name: 'stand-ins',
  setup(plugin) {
    const [entry] = plugin.initialOptions.entryPoints as [string];
    plugin.onResolve({ filter: /^[\w@]/ }, ({ path }) =>
      codeFor(path) === undefined ? undefined : { path, namespace: 'stand-in' },
    );
    plugin.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents: codeFor(path),
      resolveDir: join(dirname(entry), '..'),
    }));
  },
});

const memberOf = (path: string, name: string): string => `module.exports = require('./${path}').${name};`;

/** Fails the bundle if an upgrade has moved what it replaces. */
const patch = (file: RegExp, ...edits: [pattern: RegExp, replacement: string][]): Plugin => ({
  name: 'patch',
  setup(plugin) {
    plugin.onLoad({ filter: file }, async ({ path }) => {
      let contents = await readFile(path, 'utf8');
      for (const [pattern, replacement] of edits) {
        if (!pattern.test(contents))
          throw new Error(`${path} no longer has ${pattern}. Update scripts/runtimes/node.ts.`);
        contents = contents.replace(pattern, replacement);
      }
      return { contents };
    });
  },
});

/** Outside Node, its inspector cannot see into a promise. Here the engine can tell it, but has no Atomics. */
const inspectorPatch = patch(
  /node-inspect-extracted.dist.inspect\.js$/,
  [
    /getPromiseDetails:\(\)=>\[\w+,void 0\]/,
    'getPromiseDetails:p=>[__kernel.promiseState(p),__kernel.promiseState(p)&&__kernel.promiseResult(p)]',
  ],
  [/kPending:\w+,kRejected:\w+,ALL_PROPERTIES/, 'kPending:0,kRejected:2,ALL_PROPERTIES'],
  [/"Atomics",/, ''],
);

/** The package has Node 18's streams. These are the ways in which Node 24's fail differently. */
const streamPatches = [
  patch(
    /readable-stream.lib.internal.streams.pipeline\.js$/,
    [/new AbortError\(\)/, 'new AbortError(undefined, { cause: outerSignal.reason })'],
    [
      /if \(isNodeStream\(stream\)\) \{(?=\s+if \(end\))/,
      `$& if (streams[i + 1]?.closed || streams[i + 1]?.destroyed) throw new (require('../../ours/errors').codes.ERR_STREAM_UNABLE_TO_PIPE)();`,
    ],
  ),
  patch(/readable-stream.lib.internal.streams.readable\.js$/, [
    /const ret = dest\.write\(chunk\)/,
    'let ret; try { ret = dest.write(chunk) } catch (error) { dest.destroy(error) }',
  ]),
  patch(/readable-stream.lib.internal.streams.writable\.js$/, [
    /if \(err \|\| state\.finished\)/,
    'if ((err ??= state.errored) || state.finished)',
  ]),
];

const NODE_STAND_INS: Record<string, string> = {
  events: memberOf('node/events.ts', 'EventEmitter'),
  'process/': memberOf('node/process/process.ts', 'process'),
  'abort-controller': '',
  'safe-buffer': "module.exports = require('buffer');",
};

/** Programs see the names of classes and functions. Left alone, esbuild would also fix `NODE_ENV`. */
const shared: BuildOptions = {
  minifyIdentifiers: true,
  keepNames: true,
  define: { 'process.env.NODE_ENV': 'process.env.NODE_ENV' },
};

export const nodeOptions: BuildOptions = {
  ...shared,
  plugins: [standIns((specifier) => NODE_STAND_INS[specifier]), inspectorPatch, ...streamPatches],
};

/** The extensions that a course is likely to name. The whole table is larger than Express. */
const FILE_TYPES =
  /^(txt|html|css|js|mjs|json|map|xml|csv|md|yaml|ics|png|jpg|gif|svg|webp|ico|pdf|zip|gz|bin|wasm|mp3|mp4|woff2)$/;

function commonMimeTypes(): string {
  const all = createRequire(createRequire(import.meta.url).resolve('express'))('mime-db') as Record<
    string,
    { extensions?: string[] }
  >;
  const common = Object.entries(all).filter(([, { extensions }]) =>
    extensions?.some((each) => FILE_TYPES.test(each)),
  );
  return `module.exports = ${JSON.stringify(Object.fromEntries(common))};`;
}

function expressStandIn(specifier: string): string | undefined {
  const name = specifier.replace(/^node:/, '');
  if (name === 'mime-db') return commonMimeTypes();
  if (name === 'iconv-lite') return memberOf('express/stand-ins.ts', 'iconv');
  if (['debug', 'depd', 'net'].includes(name)) return memberOf('express/stand-ins.ts', name);
  // These are optional to the packages that ask for them.
  if (name === 'async_hooks' || name === 'diagnostics_channel') return '';
  return isBuiltin(name)
    ? `module.exports = __kernel.shared.node.modules[${JSON.stringify(name)}];`
    : undefined;
}

export const expressOptions: BuildOptions = {
  ...shared,
  plugins: [standIns(expressStandIn)],
  // Beside a page these are not globals, and a program may declare its own.
  banner: { js: 'const { process, Buffer, setImmediate, global } = __kernel.shared.node.globals;' },
};
