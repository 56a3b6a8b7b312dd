/** The tree of a file with types or JSX. The parser has no types for its nodes. */
import { tsPlugin } from '@sveltejs/acorn-typescript';
import type { AnyNode, Parser } from 'acorn';
import { walk } from '../transform/walk.ts';
import { closingTags } from './closing-tags.ts';
import { constParameters } from './const-parameters.ts';
import type { SourceFault } from './types.ts';

export interface SyntaxNode {
  type: string;
  start: number;
  end: number;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [field: string]: any;
}

export class FaultError extends Error {
  override name = 'FaultError';
  readonly fault: SourceFault;

  constructor(fault: SourceFault, options?: ErrorOptions) {
    super(fault.message, options);
    this.fault = fault;
  }
}

export const visit = walk as unknown as (
  node: SyntaxNode | AnyNode,
  visitor: (node: SyntaxNode, ancestors: SyntaxNode[]) => void,
) => void;

const EXPLANATIONS: [RegExp, string][] = [
  [
    /^Expected corresponding JSX closing tag/,
    'This closing tag does not match the element that is open here. Close the inner element first, or write it as <name />.',
  ],
  [
    /^Adjacent JSX elements/,
    'An expression can be only one element. Put <> before these elements and </> after them.',
  ],
  [
    /^Unterminated JSX contents/,
    'An element is still open at the end of the file. Give each tag its closing tag, or write it as <name />.',
  ],
];

const parsers = new Map<boolean, typeof Parser>();

function parseAs(
  parser: typeof Parser,
  source: string,
  sourceType: 'script' | 'module',
): SyntaxNode | FaultError {
  try {
    return parser.parse(source, { ecmaVersion: 'latest', sourceType, locations: true }) as SyntaxNode;
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw cause;
    const { message, offset = 0 } = cause as SyntaxError & { offset?: number };
    const explanation = EXPLANATIONS.find(([pattern]) => pattern.test(message))?.[1];
    return new FaultError({ message, offset, explanation }, { cause });
  }
}

/** Throws `FaultError`. */
export function parseTree(Base: typeof Parser, source: string, jsx: boolean): SyntaxNode {
  const parser = parsers.get(jsx) ?? Base.extend(tsPlugin({ jsx }), closingTags, constParameters);
  parsers.set(jsx, parser);
  const asModule = parseAs(parser, source, 'module');
  if (!(asModule instanceof FaultError)) return asModule;
  const asScript = /^\s*(import|export)\b/m.test(source) ? asModule : parseAs(parser, source, 'script');
  if (asScript instanceof FaultError) throw asModule;
  return asScript;
}
