// ESLint rules for how the files of src/ may import one another. The usual plugins pass over imports of types,
// and cannot follow one into an Astro component.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';

const RELATIVE_IMPORT = /(?<=\b(?:from |import |import\(|<script src=)['"])\.\.?\/[^'"?]+/g;

function importsIn(file, source) {
  return [...source.matchAll(RELATIVE_IMPORT)].map(({ 0: specifier, index }) => ({
    target: resolve(dirname(file), specifier),
    index,
  }));
}

const known = new Map();

function importedBy(file) {
  if (!/\.(tsx?|js|astro)$/.test(file) || !existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const targets = importsIn(file, readFileSync(file, 'utf8')).map(({ target }) => target);
    known.set(file, { mtimeMs, targets });
  }
  return known.get(file).targets;
}

/** The shortest chain of imports that leads from `start` to `end`. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const next of importedBy(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** A rule that reports each import for which `complaintAbout` returns a message. */
const importRule = (complaintAbout, schema = []) => ({
  meta: { type: 'problem', schema },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const pathOf = (file) => relative(context.cwd, file).split(sep).join('/');
      for (const { target, index } of importsIn(filename, sourceCode.text)) {
        const message = complaintAbout(target, context, pathOf);
        if (message) context.report({ loc: sourceCode.getLocFromIndex(index), message });
      }
    },
  }),
});

const layerOf = (path) => /^src\/([^/]+)\//.exec(path)?.[1];

export const importsPlugin = {
  rules: {
    'no-cycle': importRule((target, { filename }, pathOf) => {
      const chain = chainBetween(target, filename)?.map(pathOf);
      return (
        chain && `This import makes a cycle: ${chain.join(' → ')}. Move what they share to a third file.`
      );
    }),

    /** Takes each layer with the layers that it may import. */
    layers: importRule(
      (target, { filename, options: [allowed] }, pathOf) => {
        const [from, to] = [filename, target].map((file) => layerOf(pathOf(file)));
        if (!to || from === to || allowed[from]?.includes(to)) return undefined;
        return `${from ?? 'A file outside the layers'} may not import ${to}. See "Layers" in docs/architecture.md.`;
      },
      [{ type: 'object' }],
    ),

    /** Takes a folder, and the files in it that others may import. */
    'private-folder': importRule(
      (target, { filename, options: [folder, entries] }, pathOf) => {
        const [from, to] = [filename, target].map(pathOf);
        if (from.startsWith(folder) || !to.startsWith(folder) || entries.includes(to.slice(folder.length)))
          return undefined;
        return `${to} is private to ${folder}. Import one of: ${entries.join(', ')}.`;
      },
      [{ type: 'string' }, { type: 'array' }],
    ),
  },
};
