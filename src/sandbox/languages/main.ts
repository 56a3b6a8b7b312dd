/** The bundle that only programs with types or JSX load. */
export { compile } from './compile.ts';
export { createTypeChecker } from './type-checker.ts';
