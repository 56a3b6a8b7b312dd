/** Escapes, comments and strings are matched only so that the search steps over them. */
const FENCE =
  /\\.|\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))|'.*?'|".*?"|(^[ \t>]*```|```\w*[ \t]*$|^[ \t]*~~~+\w*[ \t]*$)/gm;

/** Three backticks are an empty template and the start of another, so a fence can cause an error far from itself. */
export function explainFence(source: string): string | undefined {
  const lines = new Set<number>();
  for (const { 1: fence, index } of source.matchAll(FENCE)) {
    if (fence && lines.add(source.slice(0, index).split('\n').length).size === 2) break;
  }
  if (lines.size === 0) return undefined;
  const where = `line${lines.size > 1 ? 's' : ''} ${[...lines].join(' and ')}`;
  return `The Markdown fence on ${where} is not JavaScript. Remove it, and any text that was pasted with the code.`;
}
