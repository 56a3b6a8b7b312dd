import { diffArrays } from 'diff';
import { extensionOf, highlightLines } from '../../markdown/highlight.ts';

export interface DiffRow {
  change: 'same' | 'added' | 'removed';
  html: string;
}

/** The highlighted lines that lead from an answer to the solution. A line that only moved sideways is the same. */
export function diffRows(answer: string, solution: string, file: string): DiffRow[] {
  const linesOf = (code: string): { text: string; html: string }[] => {
    const html = highlightLines(code.trimEnd(), extensionOf(file));
    return code
      .trimEnd()
      .split('\n')
      .map((line, index) => ({ text: line.trim(), html: html[index] ?? '' }));
  };
  const changes = diffArrays(linesOf(answer), linesOf(solution), { comparator: (a, b) => a.text === b.text });
  return changes.flatMap(({ added, removed, value }) =>
    value.map(({ html }): DiffRow => ({ change: added ? 'added' : removed ? 'removed' : 'same', html })),
  );
}
