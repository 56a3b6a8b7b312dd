/** The comment that opens a file, as one paragraph. Empty when there is none. */
export function leadingComment(source: string): string {
  const start = source.trimStart();
  const block = /^\/\*+([^]*?)\*\//.exec(start)?.[1]?.replace(/^[ \t]*\*(?!\*)/gm, '');
  const lines = /^(?:[ \t]*\/\/.*\n?)+/.exec(start)?.[0].replace(/^[ \t]*\/\/+/gm, '');
  return (block ?? lines ?? '').replace(/\s+/g, ' ').trim();
}

export const withoutLeadingComment = (source: string): string =>
  source.trimStart().replace(/^(?:\/\*[^]*?\*\/|(?:[ \t]*\/\/.*\n?)+)\s*/, '');

/** A mistake's comment is its feedback, and may end with `@summary` and a few words that name it. */
export function splitSummary(comment: string): { feedback: string; summary?: string } {
  const [, feedback = comment, summary] = /^(.+?) @summary (.+)$/.exec(comment) ?? [];
  return { feedback, ...(summary && { summary }) };
}
