import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse, type MethodDefinition } from 'acorn';
import { simple } from 'acorn-walk';
import type { Plugin } from 'esbuild';

/** The only code that uses the engine's package. */
const ADAPTER = 'src/sandbox/engine';
const EXTENSIONS_IMPORT = /^import \{(.*)\} from '\.\/extensions\.js';$/m;

const membersReadIn = (code: string): string[] => code.match(/(?<=\.)[\w$]+/g) ?? [];

/** Removes the methods that neither `user` nor the rest of the library names. Bundlers keep all of a class. */
function withoutUnusedMethods(library: string, user: string): string {
  const methods: (MethodDefinition & { name: string })[] = [];
  const comments: { start: number; end: number }[] = [];
  simple(parse(library, { ecmaVersion: 'latest', sourceType: 'module', onComment: comments as [] }), {
    ClassBody({ body }) {
      for (const member of body)
        if (member.type === 'MethodDefinition' && member.kind !== 'constructor' && !member.computed)
          if (member.key.type === 'Identifier') methods.push({ ...member, name: member.key.name });
    },
  });
  const without = (ranges: { start: number; end: number }[]): string =>
    ranges.reduce(
      (code, { start, end }) => code.slice(0, start) + ' '.repeat(end - start) + code.slice(end),
      library,
    );

  let unused = methods;
  for (let count = -1; count !== unused.length;) {
    count = unused.length;
    const used = new Set([...user.split(/\W+/), ...membersReadIn(without([...comments, ...unused]))]);
    unused = unused.filter(({ name }) => !used.has(name));
  }
  return without(unused);
}

/** Leaves out of the workers what the sandbox does not use of the engine's wrapper. */
export const trimEnginePlugin: Plugin = {
  name: 'trim-engine',
  setup(plugin) {
    plugin.onLoad({ filter: /quickjs-wasi.dist.index\.js$/ }, async ({ path }) => {
      const folder = join(plugin.initialOptions.absWorkingDir ?? '', ADAPTER);
      const sources = (await readdir(folder)).map((name) => readFile(join(folder, name), 'utf8'));
      const [library, adapter] = [await readFile(path, 'utf8'), (await Promise.all(sources)).join('\n')];
      return {
        contents: withoutUnusedMethods(library.replace(EXTENSIONS_IMPORT, 'const {$1} = {};'), adapter),
      };
    });
  },
};
