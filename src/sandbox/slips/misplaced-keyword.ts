/** Finds the function that uses `await` without `async`, or `yield` without `*`. */
import { Parser, type Function as FunctionNode } from 'acorn';
import { Lines } from '../transform/lines.ts';

/** The parts of Acorn's parser that are used here; its types leave them out. */
interface Internals {
  start: number;
  value: unknown;
  parse(): unknown;
  parseIdent(isProperty?: boolean): unknown;
  raise(offset: number, message: string): never;
  parseFunctionBody(node: FunctionNode, ...rest: unknown[]): void;
}

interface Use {
  keyword: string;
  offset: number;
  /** The function around it, and its text up to its body. */
  owner?: { node: FunctionNode; head: string };
}

/** Where the parser meets either word and cannot take it as a keyword, up to the first syntax error. */
function findUses(source: string): Use[] {
  const uses: Use[] = [];
  let owner: Use['owner'];
  class Finder extends (Parser as unknown as new (...args: unknown[]) => Internals) {
    override parseFunctionBody(node: FunctionNode, ...rest: unknown[]): void {
      const outer = owner;
      owner = { node, head: source.slice(node.start, this.start) };
      super.parseFunctionBody(node, ...rest);
      owner = outer;
    }

    override parseIdent(isProperty?: boolean): unknown {
      if (!isProperty) this.noteKeyword();
      return super.parseIdent(isProperty);
    }

    override raise(offset: number, message: string): never {
      // In `await using` and `for await`, the word is refused before it can be read as a name.
      if (message.startsWith('Await using') || source.slice(0, this.start).trimEnd().endsWith('for'))
        this.noteKeyword();
      return super.raise(offset, message);
    }

    noteKeyword(): void {
      const { value: keyword, start: offset } = this;
      if (keyword === 'await' || keyword === 'yield') uses.push({ keyword, offset, owner });
    }
  }
  try {
    const options = {
      ecmaVersion: 'latest',
      allowAwaitOutsideFunction: true,
      allowImportExportEverywhere: true,
    };
    new Finder(options, source).parse();
  } catch (error) {
    // The caller is explaining that very error.
    if (!(error instanceof SyntaxError)) throw error;
  }
  return uses;
}

export function explainMisplacedKeyword(source: string, line: number): string | undefined {
  if (!/await|yield/.test(source)) return undefined;
  const lines = new Lines(source);
  const use = findUses(source).findLast(({ offset }) => lines.at(offset).line === line);
  if (!use) return undefined;
  const isAwait = use.keyword === 'await';
  const rule = `\`${use.keyword}\` works only inside ${isAwait ? 'an async' : 'a generator'} function`;
  if (!use.owner || use.owner.node[isAwait ? 'async' : 'generator'])
    return `${rule}. Move it into the body of one.`;

  const { node } = use.owner;
  const before = source.slice(Math.max(0, node.start - 80), node.start);
  // In `async (id => {`, the fault is the missing parenthesis.
  if (/\basync *\($/.test(before)) return undefined;
  const head = use.owner.head.replace(/\s+/g, ' ').trim();
  const isArrow = head.endsWith('=>');
  // A method's node begins at its parameters.
  const method =
    !isArrow && head.startsWith('(')
      ? (/(\b[gs]et +|\* *)?(\[.*\]|[^\s{},;*]+)\s*$/.exec(before)?.[0] ?? '')
      : '';
  const [, name = node.id?.name, callee] = /([\p{L}\d_$#]+)\s*[=:]\s*$|([\w$]+)\(\s*$/u.exec(before) ?? [];
  const known = method.trim() || name;
  const subject = known ? `\`${known}\`` : callee ? `the callback of \`${callee}\`` : 'the function';
  const fault = `${rule}, and ${subject} on line ${lines.at(node.start).line}`;

  if (/^([gs]et |constructor\b)/.test(method) || (isArrow && !isAwait))
    return `${fault} cannot be one. Move this work to ${isAwait ? 'an async method' : 'a `function*`, with a loop in place of a callback'}.`;
  const fixed = isAwait
    ? `async ${method}${head}`
    : method
      ? `*${method}${head}`
      : head.replace('function', 'function*');
  const caveat =
    callee === 'forEach' ? ' But `forEach` does not wait for its callback: use a `for…of` loop instead.' : '';
  return `${fault} is not one. Write \`${fixed}\` there.${caveat}`;
}
