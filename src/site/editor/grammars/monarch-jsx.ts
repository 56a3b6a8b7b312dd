import type { languages } from 'monaco-editor/editor';

type Rule = languages.IMonarchLanguageRule;

/** Not the `<T,>` or `<T extends U>` of a generic function. */
const TAG_START = /<(?=>|[A-Za-z_$][\w$.:-]*(?![\w$.:-]|\s*,|\s+extends\s|>\())/;
const OPEN_TAG = { token: 'delimiter', next: '@jsxName' };
const EXPRESSION: Rule = [/\{/, 'delimiter.bracket', '@bracketCounting'];

/** Monaco has no grammar for JSX, and would read the apostrophe in `<p>It's late</p>` as the start of a string. */
export function withJsx(language: languages.IMonarchLanguage): languages.IMonarchLanguage {
  const common: Rule[] = [
    // Straight after a value, `<` compares it or starts its type arguments.
    [/(return|yield|default)(?=<)/, 'keyword'],
    [/([a-z_$][\w$]*)(<)/, ['identifier', 'delimiter']],
    [/([A-Z][\w$]*)(<)/, ['type.identifier', 'delimiter']],
    [/([)\]])(<)/, ['@brackets', 'delimiter']],
    [TAG_START, OPEN_TAG],
    [/(=>|&&|\|\||[=?:])(?=<)/, 'delimiter'],
    ...(language.tokenizer.common ?? []),
  ];
  const tokenizer: Record<string, Rule[]> = {
    ...language.tokenizer,
    common,
    jsxName: [
      [/[\w$.:-]+/, { token: 'type.identifier', switchTo: '@jsxAttributes' }],
      [/>/, { token: 'delimiter', switchTo: '@jsxChildren' }],
    ],
    jsxAttributes: [
      { include: '@whitespace' },
      [/\/>/, 'delimiter', '@pop'],
      [/>/, { token: 'delimiter', switchTo: '@jsxChildren' }],
      [/<[^<>]*>/, 'type.identifier'],
      [/"[^"]*"|'[^']*'/, 'string'],
      EXPRESSION,
      [/[\w$:-]+|./, 'identifier'],
    ],
    jsxChildren: [
      [/(<\/)([\w$.:-]*)(\s*>)/, ['delimiter', 'type.identifier', { token: 'delimiter', next: '@pop' }]],
      [/<(?=[>A-Za-z_$])/, OPEN_TAG],
      EXPRESSION,
      [/[^<{]+|</, ''],
    ],
  };
  return { ...language, tokenizer };
}
