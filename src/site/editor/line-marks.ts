import type { LineMark } from './types.ts';

/** One kind for each marked line. A line that both threw and caught shows that it threw. */
export function kindsByLine(marks: LineMark[]): Map<number, LineMark['kind']> {
  const kinds = new Map<number, LineMark['kind']>();
  for (const { line, kind } of marks) if (kinds.get(line) !== 'threw') kinds.set(line, kind);
  return kinds;
}

/** Marks code that is drawn as one element for each line. */
export function markLineElements(lines: Iterable<Element>, marks: LineMark[]): void {
  const kinds = kindsByLine(marks);
  for (const [index, element] of [...lines].entries()) {
    const kind = kinds.get(index + 1);
    if (kind) element.setAttribute('data-run', kind);
    else element.removeAttribute('data-run');
  }
}
