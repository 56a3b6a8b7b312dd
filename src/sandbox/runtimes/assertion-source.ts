/** The text of the call at a position, up to the end of its line, which Node quotes when `assert(value)` fails. */
export function assertionAt(source: string, line: number, column: number): string {
  const text = source.split('\n')[line - 1] ?? '';
  const start = text.slice(0, column - 1).replace(/[\w$.]*$/, '').length;
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/(['"`])(?:\\.|(?!\1).)*\1|[()]/g)) {
    if (token === '(') depth++;
    if (token === ')' && --depth === 0) return text.slice(start, start + index + 1);
  }
  return text.slice(start);
}
