/**
 * Astro gives a block its children only as finished HTML. A child such as `<Guess>` therefore marks its own
 * HTML with comments, and the parent takes the marked parts out to arrange them.
 */

export interface Part {
  name: string;
  props: Record<string, string | boolean | undefined>;
  html: string;
}

const PART = /<!--part (\S+)-->(.*?)<!--\/part-->/gs;

export function markPart(name: string, props: Part['props'], html = ''): string {
  const header = encodeURIComponent(JSON.stringify({ name, props }));
  return `<!--part ${header}-->${html}<!--/part-->`;
}

/** `rest` is the parent's own text. */
export function splitParts(html = ''): { parts: Part[]; rest: string } {
  const parts = [...html.matchAll(PART)].map(([, header = '', inner = '']) => ({
    ...(JSON.parse(decodeURIComponent(header)) as Omit<Part, 'html'>),
    html: inner.trim(),
  }));
  return {
    parts,
    rest: html
      .replace(PART, '')
      .replace(/<p>\s*<\/p>/g, '')
      .trim(),
  };
}
