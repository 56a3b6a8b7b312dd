import { escapeHtml } from './escape-html.ts';

const TOKEN = /(<!--[^]*?(?:-->|$))|(?<=<\/?)([a-z][\w-]*)|(?<==)("[^"]*"|'[^']*')/gi;
const CLASSES = ['tk-c', 'tk-k', 'tk-s'];

/** Comments, tags and values: enough for a short page, at none of a grammar's download. */
export function highlightHtmlLines(code: string): string[] {
  const pieces = code.split(TOKEN).map((text: string | undefined, index) => {
    const className = CLASSES[(index % 4) - 1];
    const html = escapeHtml(text ?? '');
    return className ? html.replace(/.+/g, `<span class="${className}">$&</span>`) : html;
  });
  return pieces.join('').split('\n');
}
