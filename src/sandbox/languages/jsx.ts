/**
 * Turns elements into calls of the automatic runtime without moving any expression. The markup is blanked and the
 * calls are inserted in its place; the source passes read each element as an array of the expressions in it.
 */
import { FILE_RUNTIME } from '../failure-points.ts';
import { Overlay } from './overlay.ts';
import { visit, type SyntaxNode } from './syntax.ts';

export const JSX_NAMES = {
  jsx: `${FILE_RUNTIME}Jsx`,
  jsxs: `${FILE_RUNTIME}Jsxs`,
  Fragment: `${FILE_RUNTIME}Fragment`,
};

/** The key is an argument of its own, but is evaluated in its place among the attributes. */
const WITH_KEY = '...(({key,...props})=>[props,key])';

const isElement = (node?: SyntaxNode): boolean => /^JSX(Element|Fragment)$/.test(node?.type ?? '');

const nameOf = (node: SyntaxNode): string =>
  node.type === 'JSXNamespacedName' ? `${node.namespace.name}:${node.name.name}` : node.name;

/** Space that touches a line break is layout, not text. It is found before entities are read, so `&#32;` stays. */
function textOf({ value, raw }: SyntaxNode): string {
  const trim = (text: string): string =>
    text.replace(/^[ \t]*\r?\n[ \t\r\n]*|[ \t\r\n]*\n[ \t]*$/g, '').replace(/[ \t\r]*\n[ \t\r\n]*/g, ' ');
  const entities = /&#?\w+;/g;
  if (!entities.test(raw)) return trim(value);
  let rest = String(value).replace(/\r\n/g, '\n');
  const decoded: string[] = [];
  for (const [index, piece] of String(raw)
    .replace(/\r\n/g, '\n')
    .split(/(&#?\w+;)/)
    .entries()) {
    const isEntity = index % 2 === 1;
    const text = isEntity && !rest.startsWith(piece) ? String.fromCodePoint(rest.codePointAt(0) ?? 0) : piece;
    if (isEntity) decoded.push(text);
    rest = rest.slice(text.length);
  }
  return trim(raw).replace(entities, () => decoded.shift() ?? '');
}

export class JsxLowering {
  readonly script: Overlay;
  readonly base: Overlay;
  /** Text to insert, by offset, in order. */
  readonly fills: [number, string][] = [];
  /** The attribute that each function is the value of, by the function's offset. */
  readonly functionNames = new Map<number, string>();

  constructor(tree: SyntaxNode, source: string) {
    this.script = new Overlay(source);
    this.base = new Overlay(source);
    visit(tree, (node, ancestors) => {
      if (isElement(node))
        this.#element(node, isElement(ancestors.at(-1)) || ancestors.at(-1)?.type === 'JSXAttribute');
    });
  }

  #element(node: SyntaxNode, isNested: boolean): void {
    const opening: SyntaxNode = node.openingElement ?? node.openingFragment;
    const attributes: SyntaxNode[] = opening.attributes ?? [];
    const children = (node.children as SyntaxNode[]).filter((child) =>
      child.type === 'JSXText' ? textOf(child) !== '' : child.expression?.type !== 'JSXEmptyExpression',
    );
    const { name } = opening;
    const isTag = name && name.type !== 'JSXMemberExpression' && /^[a-z]|[-:]/.test(nameOf(name));
    const kept = [
      ...(name && !isTag ? [name] : []),
      ...attributes.map((each) => (each.argument ? each : each.value)),
      ...children,
    ].filter((each) => each && !/^(JSXText|Literal)$/.test(each.type));
    let blankFrom = node.start;
    for (const { start, end } of [...kept, { start: node.end, end: node.end }]) {
      this.#blank(blankFrom, start);
      blankFrom = end;
    }
    this.script.put(node.start, isNested ? ',' : '[');
    if (!isNested) this.script.put(node.end - 1, ']');

    const hasKey = attributes.some((each) => each.name?.name === 'key');
    const hasMany = children.length > 1 || children.some((child) => this.#isSpread(child));
    const type = !name ? JSX_NAMES.Fragment : isTag ? JSON.stringify(nameOf(name)) : '';
    this.#fill(node.start, ` ${hasMany ? JSX_NAMES.jsxs : JSX_NAMES.jsx}(${type}`);
    this.#fill(name?.end ?? node.start, hasKey ? `,${WITH_KEY}({` : ',({');
    for (const attribute of attributes) this.#attribute(attribute);
    if (children.length > 0) this.#fill(opening.end - 1, hasMany ? 'children:[' : 'children:');
    for (const child of children) this.#value(child, child.type === 'JSXText' ? textOf(child) : undefined);
    this.#fill(node.end - 1, `${hasMany ? ']' : ''}}))${isNested ? ',' : ''}`);
  }

  #attribute(node: SyntaxNode): void {
    if (node.type === 'JSXSpreadAttribute') return this.#value(node);
    const name = nameOf(node.name);
    this.#fill(node.start, `${JSON.stringify(name)}:${node.value ? '' : 'true,'}`);
    if (!node.value) return;
    this.#value(node.value, node.value.type === 'Literal' ? node.value.value : undefined);
    if (node.value.expression?.params) this.functionNames.set(node.value.expression.start, name);
  }

  /** Ends with a comma. A nested element writes its own. */
  #value(node: SyntaxNode, text?: string): void {
    if (text !== undefined) return this.#fill(node.start, `${JSON.stringify(text)},`);
    if (isElement(node)) return;
    if (this.#isSpread(node)) {
      const dots = this.script.tokenFrom(node.start + 1);
      this.#blank(dots, dots + '...'.length);
      this.#fill(node.start, '...');
    }
    this.script.put(node.start, ',');
    this.script.put(node.end - 1, ' ');
    this.base.put(node.start, '(');
    this.base.put(node.end - 1, ',');
    this.#fill(node.end - 1, ')');
  }

  #isSpread({ type, expression }: SyntaxNode): boolean {
    return type.startsWith('JSXSpread') || expression?.type === 'SpreadElement';
  }

  #blank(start: number, end: number): void {
    this.script.blank(start, end);
    this.base.blank(start, end);
  }

  #fill(offset: number, text: string): void {
    this.fills.push([offset, text]);
  }
}
