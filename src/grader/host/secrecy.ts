/** Keeps hidden files hidden: from imports, and from `Function.prototype.toString`. */
import type { Program } from '../../sandbox/host/program.ts';
import { withDependencies } from '../../sandbox/package-format.ts';
import type { PreparedFile } from '../../sandbox/transform/prepared-file.ts';
import type { Files } from '../../sandbox/types.ts';

const isTestTool = (module: string): boolean =>
  /^(vitest$|faultline\/testing$|@testing-library\/)/.test(module);

/** The `node` runtime answers for its modules first, so this is reached only without it. */
export const refuseNodeModule = (_importer: string, target: string): string | undefined =>
  target.startsWith('node:')
    ? `${target} is a Node module, and this exercise does not run in the node runtime.`
    : undefined;

/** Only the author's files may import tests and their tools. Code made by `eval` belongs to no file. */
export const refuseTestImports =
  (authorsFiles: Files, tests: Files, packages: Files) =>
  (importer: string, target: string): string | undefined => {
    const isForTests = withDependencies(packages, [target]).some(isTestTool) || Object.hasOwn(tests, target);
    if (isForTests && !Object.hasOwn(authorsFiles, importer))
      return `An answer cannot import ${target}: that is for the tests alone.`;
    return refuseNodeModule(importer, target);
  };

const HIDDEN_BODY = '{ [hidden] }';

/** What `toString` gives for the engine's text of a function. Fixtures need the parameters of a test's functions. */
export function visibleSource(
  program: Program,
  text: string,
  hiddenFile: string,
  keepsParameters: boolean,
): string | undefined {
  const originalIn = (file?: PreparedFile): string | undefined => file?.originalOf(text);
  const visible = [...program.prepared.values()].filter(({ file }) => file !== hiddenFile);
  const hidden = originalIn(program.prepared.get(hiddenFile));
  if (hidden === undefined) return visible.map(originalIn).find(Boolean);
  const parameters = keepsParameters ? /^[\w$\s*]*(\([^)]*\))/.exec(hidden)?.[1] : undefined;
  return `function ${parameters ?? '()'} ${HIDDEN_BODY}`;
}
