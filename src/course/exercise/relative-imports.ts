import { findImports } from '../imports.ts';
import type { Problem } from '../types.ts';

/** A file of a subfolder runs beside the helpers, but an editor completes their paths as `../helper.js`. */
export function fromExerciseFolder(source: string): string {
  return findImports(source)
    .filter(({ specifier }) => /^\.\.\/[^/]+$/.test(specifier))
    .reduceRight((text, { offset }) => text.slice(0, offset) + text.slice(offset + 1), source);
}

/** Imports of files that are in the folder but never in the sandbox, which could only say "no such file". */
export function checkRelativeImports(file: string, source: string): Problem[] {
  return findImports(source).flatMap(({ specifier, line }) => {
    if (/^\.\/starter(\.[jt]sx?)?$/.test(specifier)) {
      const fix = "Import './solution.js'. When an answer is graded, that is the learner's code.";
      return { file, line, message: 'The starter cannot be imported.', fix };
    }
    if (!/^\.\/.*\.(json|[mc][jt]s)$/.test(specifier)) return [];
    const message = `"${specifier}" cannot be imported: the helpers of an exercise are .js, .jsx, .ts or .tsx files.`;
    return { file, line, message, fix: 'Make it a .js file that exports what it holds.' };
  });
}
