/** Recognises TypeScript, JSX and shell commands by the text around the token at which the parser stopped. */
const NAMED = String.raw`(?:string|number|boolean|bigint|symbol|object|any|unknown|void|never|URL|[A-Z](?:[A-Z]*[a-z]\w*)?)\b(?![.(]| *})`;
/** The start of something that is a type, and is unlikely to be a value. */
const TYPE = String.raw`(?:[[(]?${NAMED}|(?:keyof|readonly|asserts|\w+ is) |\(.*\) *=> *${NAMED}|\{\s*\w+\??: *(?:string|number|boolean|${NAMED})|\S+ \| )`;
const KEYWORD =
  'interface|enum|namespace|declare|abstract|implements|private|protected|public|readonly|override';
const TYPE_ARGUMENTS = String.raw`[\w ,.:;=|'{}[\]<>]`;

const ANNOTATION = 'The type annotation after the colon';
const GENERIC = 'The type between `<` and `>`';

/** Each pattern is tried at the token. What it matches, or its first group that matched, is the part to name. */
const TYPESCRIPT: [pattern: string, what: string][] = [
  [String.raw`(?<=\b(${KEYWORD}) +)[\w#]|(${KEYWORD}) +\w`, '`$1`'],
  [
    String.raw`(?<=(?:^|;|import(?:.*[{,])?) *type +)(?:\w+ *(?:[=<,}]|from)|[{*])|(?<=export +)type `,
    '`type`',
  ],
  [String.raw`(as|satisfies) +(?:const\b|\w+ *}\)|${TYPE})`, '`$1` with a type'],
  [String.raw`[?!]?: *${TYPE}|\?[:,)]|(?<=\?):`, ANNOTATION],
  [String.raw`(?<=\b(?:(?:let|const|var) +|(?:(?<!\.)catch|function[ *\w]*) *\([^()]*)\w+ *):`, ANNOTATION],
  [String.raw`(?<=[\w)\]])![.[(,;)\s]`, 'The `!` after a value'],
  // On a declaration, then on an arrow function.
  [String.raw`(?<=\w)<\w|<[A-Z](?:>\(|,| extends)`, GENERIC],
  // On a call, `<` and `>` are read as comparisons, which fail between them or after them.
  [
    String.raw`(?<=\w<\w${TYPE_ARGUMENTS}*)${TYPE_ARGUMENTS}*>\(|(?<=\w<\w${TYPE_ARGUMENTS}*>\(\)\s*)`,
    GENERIC,
  ],
];

const typeScriptAdvice = (what: string): string =>
  `${what} is TypeScript, and this file is JavaScript. Remove it, and any other types.`;

/** `load<User>(id)` is valid JavaScript, two comparisons, and fails only because `User` is not defined. */
export function explainTypeArgument(name: string, line: string): string | undefined {
  return new RegExp(String.raw`\w<[\w, |]*\b${name}\b[\w, |]*>\(`).test(line)
    ? typeScriptAdvice(GENERIC)
    : undefined;
}

export function explainOtherLanguage(file: string, source: string, tokenOffset: number): string | undefined {
  // A window keeps the search short in a minified file.
  const start = Math.max(0, tokenOffset - 200);
  const text = source.slice(start, tokenOffset + 200);
  const matchAtToken = (pattern: string): RegExpExecArray | null =>
    Object.assign(new RegExp(pattern, 'my'), { lastIndex: tokenOffset - start }).exec(text);

  if (matchAtToken(String.raw`(?<=^(?:\$|node|npm|npx) +)\w`))
    return 'This line is a command for a terminal, not JavaScript. Remove it.';
  for (const [pattern, what] of /\.tsx?$/.test(file) ? [] : TYPESCRIPT) {
    const match = matchAtToken(pattern);
    if (!match) continue;
    const word = match[1] ?? match[2] ?? '';
    const advice = typeScriptAdvice(what.replace('$1', word));
    if (word === 'enum') return `${advice} A plain object can hold the values.`;
    return word === 'private' ? `${advice} In JavaScript, a private name starts with #.` : advice;
  }
  if (!file.endsWith('x') && matchAtToken(String.raw`<[/!]?(?:[A-Za-z][\w.-]*[\s/>]|>)`))
    return 'This tag is JSX or HTML, and this file is JavaScript. Remove it, or put it in a string.';
  return undefined;
}
