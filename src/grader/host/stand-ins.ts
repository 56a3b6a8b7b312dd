/** Finds the exports that a test file uses and its modules lack, and gives those modules stand-ins. */
import type { AnyNode, Program as Ast } from 'acorn';
import type { Program } from '../../sandbox/host/program.ts';
import { nameOf } from '../../sandbox/transform/exports.ts';
import { parseSource } from '../../sandbox/transform/parse.ts';
import { walk } from '../../sandbox/transform/walk.ts';
import type { Files } from '../../sandbox/types.ts';
import { STAND_IN } from '../protocol.ts';

function exportsOf(file: string, program: Program, seen = new Set<string>()): string[] | undefined {
  if (seen.has(file)) return [];
  if (!program.has(file)) return undefined;
  seen.add(file);
  const { names, allFrom } = program.prepare(file, 'module').exports;
  const lists = allFrom.map((specifier) => exportsOf(program.resolve(file, specifier), program, seen));
  // What a package exports is unknown, so nothing can be called missing.
  return lists.includes(undefined) ? undefined : [...names, ...(lists.flat() as string[])];
}

/** What is called on `import * as name`, and what is taken from `await import(…)`. */
function indirectUses(ast: Ast): [specifier: string, name: string][] {
  const namespaces = new Map<string, string>();
  const uses: [string, string][] = [];
  const specifierOf = (node?: AnyNode | null): string | undefined => {
    if (node?.type === 'Identifier') return namespaces.get(node.name);
    const isImport = node?.type === 'AwaitExpression' && node.argument.type === 'ImportExpression';
    const source = isImport ? (node.argument as { source: AnyNode }).source : undefined;
    return source?.type === 'Literal' ? nameOf(source) : undefined;
  };
  walk(ast, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (node.type === 'ImportNamespaceSpecifier' && parent?.type === 'ImportDeclaration')
      namespaces.set(node.local.name, nameOf(parent.source));
    if (
      node.type === 'MemberExpression' &&
      !node.computed &&
      parent &&
      'callee' in parent &&
      parent.callee === node
    ) {
      const specifier = specifierOf(node.object);
      if (specifier) uses.push([specifier, nameOf(node.property)]);
    }
    const specifier = node.type === 'VariableDeclarator' && specifierOf(node.init);
    if (!specifier) return;
    if (node.id.type === 'Identifier') namespaces.set(node.id.name, specifier);
    if (node.id.type === 'ObjectPattern')
      for (const each of node.id.properties)
        if (each.type === 'Property' && !each.computed) uses.push([specifier, nameOf(each.key)]);
  });
  return uses;
}

function complaint(file: string, name: string, exported: string[]): string {
  if (name === 'default')
    return `${file} has no default export. Write export default before what the tests need.`;
  const near = exported.find((other) => other.toLowerCase() === name.toLowerCase());
  const advice = near
    ? `It exports ${near}: capital letters matter.`
    : exported.includes('default')
      ? 'It has a default export: remove the word default.'
      : 'Check the spelling, and that export stands before its declaration.';
  return `${file} does not export ${name}. ${advice}`;
}

/** Adds the stand-ins to `files`, and returns what is wrong for each. Throws as `Program.prepareGraph` does. */
export function addStandIns(testFile: string, files: Files, program: Program): string[] {
  const { script, table } = program.prepareGraph(testFile, 'module');
  const uses = table.imports.flatMap(({ specifier, names }) =>
    names.map(({ name }) => [specifier, name] as const),
  );
  if (/\bimport\s*[*(]/.test(script))
    uses.push(
      ...indirectUses(parseSource(testFile, script, 'module').ast).filter(([specifier]) =>
        specifier.startsWith('.'),
      ),
    );

  const wanted = new Map<string, Set<string>>();
  for (const [specifier, name] of uses) {
    const file = program.resolve(testFile, specifier);
    wanted.set(file, (wanted.get(file) ?? new Set<string>()).add(name));
  }
  return [...wanted].flatMap(([file, names]) => {
    const exported = exportsOf(file, program);
    if (!exported) return [];
    return [...names]
      .filter((name) => !exported.includes(name))
      .map((name, index) => {
        const message = complaint(file, name, exported);
        const local = STAND_IN + index;
        files[file] +=
          `\n;const ${local}=${STAND_IN}(${JSON.stringify(message)});export{${local} as ${JSON.stringify(name)}};`;
        program.prepared.delete(file);
        return message;
      });
  });
}
