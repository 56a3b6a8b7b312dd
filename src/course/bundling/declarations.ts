import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { packageRoot } from '../../package-root.ts';
import type { Declarations } from '../../sandbox/languages/types.ts';
import { withoutDocComments } from './doc-comments.ts';

/** Stands among the specifiers for the types of Node's globals and modules. */
export const NODE_TYPES = 'node:types';

/** Reads the types of packages, from `root` or beside Faultline. All that a package without types exports is `any`. */
export async function readDeclarations(
  specifiers: string[],
  root: string,
): Promise<{ declarations: Declarations; inputs: string[] }> {
  const { default: ts } = await import('typescript');
  const options = {
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  };
  const findModule = (specifier: string, from: string): string | undefined => {
    const found = ts.resolveModuleName(specifier, from, options, ts.sys).resolvedModule?.resolvedFileName;
    return found && /\.[cm]?tsx?$/.test(found) ? found : undefined;
  };
  const findTypes = (name: string, from: string): string | undefined =>
    ts.resolveTypeReferenceDirective(name, from, options, ts.sys).resolvedTypeReferenceDirective
      ?.resolvedFileName;

  const names = new Map<string, string>();
  /** A file's name says nothing of the machine that it was read on. */
  const add = (found: string): string => {
    const path = resolve(found);
    const tail = path.replaceAll('\\', '/').replace(/^.*\/node_modules\/|^.*\//, '');
    const taken = new Set(names.values());
    let name = names.get(path) ?? `node_modules/${tail}`;
    for (let copy = 2; !names.has(path) && taken.has(name); copy++) name = `node_modules/${copy}/${tail}`;
    names.set(path, name);
    return name;
  };

  const own: Record<string, string> = {};
  const declarations: Declarations = { files: { 'untyped.d.ts': '' }, imports: { '': own } };
  for (const specifier of specifiers) {
    const [found] = [root, packageRoot].flatMap((folder) => {
      const from = join(folder, 'index.ts');
      return (specifier === NODE_TYPES ? findTypes('node', from) : findModule(specifier, from)) ?? [];
    });
    if (found) own[specifier] = add(found);
    else declarations.files['untyped.d.ts'] += `declare module ${JSON.stringify(specifier)};\n`;
  }
  for (const [path, name] of names) {
    const text = withoutDocComments(readFileSync(path, 'utf8'));
    const { importedFiles, referencedFiles, typeReferenceDirectives } = ts.preProcessFile(text);
    const imports: Record<string, string> = {};
    for (const { fileName } of importedFiles) {
      // Node's own modules are declared, whatever package has the same name.
      const found = isBuiltin(fileName) ? undefined : findModule(fileName, path);
      if (found) imports[fileName] = add(found);
    }
    const referenced = [
      ...referencedFiles.map(({ fileName }) => join(dirname(path), fileName)).filter(ts.sys.fileExists),
      ...typeReferenceDirectives.flatMap(({ fileName }) => findTypes(fileName, path) ?? []),
    ];
    referenced.forEach(add);
    declarations.files[name] = text;
    declarations.imports[name] = imports;
  }
  return { declarations, inputs: [...names.keys()] };
}
