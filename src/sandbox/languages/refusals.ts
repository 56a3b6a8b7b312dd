/** TypeScript that is more than types, so that removing them cannot run it. Worded as Node words it. */
import { FaultError, type SyntaxNode } from './syntax.ts';

const REFUSED: Record<string, [what: string, advice: string]> = {
  TSEnumDeclaration: ['enum', 'Use a union of strings, or an object with "as const".'],
  TSModuleDeclaration: ['namespace declaration', 'Use a module, or a plain object.'],
  TSParameterProperty: [
    'parameter property',
    'Declare the field in the class, and assign it in the constructor.',
  ],
  TSImportEqualsDeclaration: ['import equals declaration', 'Use import … from.'],
  TSExportAssignment: ['export assignment', 'Use export default.'],
  TSTypeAssertion: ['angle-bracket assertion', 'Write the type after the value, with "as".'],
  Decorator: ['decorator', 'Call the function yourself.'],
};

/** Throws `FaultError`. */
export function refuseUnerasable({ type, start }: SyntaxNode): void {
  const [what, advice] = REFUSED[type] ?? [];
  if (!what) return;
  throw new FaultError({
    message: `TypeScript ${what} is not supported in strip-only mode`,
    offset: start,
    explanation: `Types are removed before the code runs, as in Node, and this is more than a type. ${advice}`,
  });
}
