import type { EngineFiles } from '../sandbox/host/sandbox.ts';
import type * as Languages from '../sandbox/languages/main.ts';
import type { TypeScriptBundle } from '../sandbox/languages/type-checker.ts';

/** How a worker gets the two bundles behind TypeScript and JSX, when a job first needs one. */
export function languageLoaders(
  load: (bundle: 'compiler' | 'typescript') => Promise<unknown>,
): Pick<EngineFiles, 'loadCompiler' | 'loadTypeChecker'> {
  const languages = (): Promise<typeof Languages> => load('compiler') as Promise<typeof Languages>;
  return {
    loadCompiler: async () => (await languages()).compile,
    async loadTypeChecker() {
      const [{ createTypeChecker }, typescript] = await Promise.all([languages(), load('typescript')]);
      return createTypeChecker(typescript as TypeScriptBundle);
    },
  };
}
