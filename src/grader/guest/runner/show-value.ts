import { format, plugins, type NewPlugin } from '@vitest/pretty-format';
import { inspect } from '@vitest/utils/display';
import { kernel } from '../../../sandbox/guest/extension.ts';

const MAX_TEXT = 4000;
const MAX_BRIEF = 240;
const MAX_CAUSES = 12;
const LINE_WIDTH = 72;

const { AbortSignal, Response } = globalThis;

export const cut = (text: string, most = MAX_TEXT): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

export function heading(thrown: unknown): string {
  if (!(thrown instanceof Error)) return inspect(thrown);
  return thrown.message ? `${thrown.name}: ${thrown.message}` : String(thrown.name);
}

const fieldsOf = (error: Error, extra: string[]): [string, unknown][] =>
  [...new Set([...Object.keys(error), ...extra])]
    .filter((key) => key !== 'name' && key !== 'message' && key in error)
    .map((key) => [key, Reflect.get(error, key)]);

/** Vitest prints only an error's name and message, but its fields and cause are often what differs. */
const errorsInFull: NewPlugin = {
  test: (value) => value instanceof Error,
  serialize(error: Error, config, indentation, depth, parents, print) {
    if (parents.includes(error)) return '[Circular]';
    const fields = fieldsOf(error, ['cause', 'errors', 'error', 'suppressed']);
    if (fields.length === 0) return heading(error);
    return `${heading(error)} ${print(Object.fromEntries(fields), config, indentation, depth, [...parents, error])}`;
  },
};

/** These keep their state out of sight. */
const webObjects: NewPlugin = {
  test: (value) => value instanceof Response || value instanceof AbortSignal,
  serialize: (value: Response | AbortSignal) =>
    value instanceof Response
      ? `Response ${value.status}`
      : `AbortSignal${value.aborted ? ' (aborted)' : ''}`,
};

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

const generators: NewPlugin = {
  test: (value) => typeof value === 'object' && tagOf(value).endsWith('Generator'),
  serialize: (value: object) => `[${tagOf(value)}]`,
};

/** A node as short markup, as the console shows it. Only the page runtime has such objects. */
export function describePageObject(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  for (const describe of kernel.platform.describers) {
    const text = describe(value);
    if (text !== undefined) return text;
  }
  return undefined;
}

const briefPageObjects: NewPlugin = {
  test: (value) => describePageObject(value) !== undefined,
  serialize: (value) => describePageObject(value) ?? '',
};

/** On one line, JSX has no spaces around its children. */
const reactElements: NewPlugin = {
  test: plugins.ReactElement.test,
  serialize: (value, config, ...rest) =>
    plugins.ReactElement.serialize(value, config.min ? { ...config, spacingOuter: '' } : config, ...rest),
};

const PLUGINS = [errorsInFull, webObjects, generators, plugins.AsymmetricMatcher, reactElements];
const BRIEF_PLUGINS = [...PLUGINS, briefPageObjects];
const FULL_PLUGINS = [...PLUGINS, plugins.DOMElement, plugins.DOMCollection];
const STYLE = { plugins: FULL_PLUGINS, singleQuote: true, quoteKeys: false, printBasicPrototype: false };
const IN_FULL = { ...STYLE, escapeString: false, maxDepth: 40 };

/** Not cut, so that a difference can be found in it however deep it lies. */
function showInFull(value: unknown, isMultiline: boolean): string {
  return format(
    value,
    isMultiline ? IN_FULL : { ...IN_FULL, min: true, spacingInner: ' ', spacingOuter: ' ' },
  );
}

/** Two values in the same layout. Where they are long, both are cut to the part in which they first differ. */
export function showCompared(expected: unknown, actual: unknown): { expected: string; actual: string } {
  let texts = [expected, actual].map((value) => showInFull(value, false));
  if (texts.some(({ length }) => length > LINE_WIDTH))
    texts = [expected, actual].map((value) => showInFull(value, true));
  const [one = '', other = ''] = texts;
  let same = 0;
  if (Math.max(one.length, other.length) > MAX_TEXT && one !== other)
    while (one[same] === other[same]) same++;
  const start = Math.max(0, same - MAX_TEXT / 2);
  const part = (text: string): string => (start > 0 ? '…' : '') + cut(text.slice(start));
  return { expected: part(one), actual: part(other) };
}

/** One short line. A value that refuses to be shown must not change the run that is being recorded. */
export function showBriefly(value: unknown): string {
  try {
    const options = { plugins: BRIEF_PLUGINS, printFunctionName: false, callToJSON: false, maxWidth: 12 };
    return cut(inspect(value, options), MAX_BRIEF);
  } catch {
    return '(a value that cannot be displayed)';
  }
}

/** A line for each error in the chain of causes. */
export function showThrown(thrown: unknown, withFields = true): string {
  const lines: string[] = [];
  try {
    const chain = new Set([thrown]);
    for (const link of chain) {
      if (!(link instanceof Error)) lines.push(showBriefly(link));
      else {
        const fields = fieldsOf(link, ['errors', 'error', 'suppressed']).filter(([key]) => key !== 'cause');
        lines.push(
          cut(heading(link)) +
            (withFields && fields.length > 0 ? ` ${showBriefly(Object.fromEntries(fields))}` : ''),
        );
        if (link.cause !== undefined && chain.size <= MAX_CAUSES) chain.add(link.cause);
      }
    }
  } catch {
    lines.push('(a value that cannot be displayed)');
  }
  return lines.join('\nCaused by: ');
}
