import { highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { escapeHtml } from './escape-html.ts';
import { highlightHtmlLines } from './highlight-html.ts';
import { highlighter } from './highlighter.ts';

const dialects: Record<string, string> = {
  js: '',
  javascript: '',
  mjs: '',
  json: '',
  jsx: 'jsx',
  ts: 'ts',
  typescript: 'ts',
  tsx: 'jsx ts',
};

/** The `lang` of a file. */
export const extensionOf = (file: string): string => /\.(jsx|tsx?|html)$/.exec(file)?.[1] ?? 'js';

/** One piece of safe HTML for each line. A language we have no grammar for stays plain. */
export function highlightLines(code: string, lang = 'js'): string[] {
  if (lang === 'html') return highlightHtmlLines(code);
  const dialect = dialects[lang];
  if (dialect === undefined) return code.split('\n').map(escapeHtml);
  const lines = [''];
  highlightCode(
    code,
    parser.configure({ dialect }).parse(code),
    highlighter,
    (text, classes) => {
      // Monaco colours every capitalised name as a type; matching it keeps the code still when it takes over.
      const html = classes
        ? `<span class="${classes}">${escapeHtml(text)}</span>`
        : escapeHtml(text).replace(/(?<![\w$])[A-Z][\w$]*/g, '<span class="tk-t">$&</span>');
      lines[lines.length - 1] += html;
    },
    () => lines.push(''),
  );
  return lines;
}

/** The content of a `<pre class="fl-code">`. */
export function highlight(code: string, lang = 'js'): string {
  return highlightLines(code, lang)
    .map((line) => `<span class="fl-line">${line}\n</span>`)
    .join('');
}
