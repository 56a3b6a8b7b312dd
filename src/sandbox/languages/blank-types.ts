/** Replaces TypeScript's syntax with spaces. */
import type { Overlay } from './overlay.ts';
import { refuseUnerasable } from './refusals.ts';
import { visit, type SyntaxNode } from './syntax.ts';

const TYPE_DECLARATION =
  /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|IndexSignature|NamespaceExportDeclaration)$/;
const ANNOTATION = /^TS(TypeAnnotation|TypeParameterDeclaration|TypeParameterInstantiation)$/;
const MODIFIER_OR_COMMENT = /\/\/.*|\/\*[^]*?\*\/|\b(public|private|protected|readonly|override|abstract)\b/g;

/** Whether a statement or a member of a class leaves no code behind. */
export function isOnlyType(node: SyntaxNode): boolean {
  if (TYPE_DECLARATION.test(node.type) || node.declare) return true;
  if (node.type === 'TSModuleDeclaration')
    return [node.body?.body ?? node.body ?? []].flat().every(isOnlyType);
  if (/^(Method|Property)Definition$/.test(node.type))
    return node.abstract || node.value?.type === 'TSDeclareMethod';
  if (!/^((Import|Export\w+)|TSImportEquals)Declaration$/.test(node.type)) return false;
  return (
    (node.importKind ?? node.exportKind) === 'type' || (!!node.declaration && isOnlyType(node.declaration))
  );
}

class TypeBlanker {
  readonly #source: string;
  readonly #text: Overlay;
  readonly #removed = new Set<SyntaxNode>();

  constructor(source: string, text: Overlay) {
    this.#source = source;
    this.#text = text;
  }

  visit(node: SyntaxNode, ancestors: SyntaxNode[]): void {
    const text = this.#text;
    if (this.#removed.has(ancestors.at(-1) as SyntaxNode)) return void this.#removed.add(node);
    const isDeclaration = isOnlyType(node);
    if (isDeclaration || ANNOTATION.test(node.type)) {
      this.#removed.add(node);
      text.blank(node.start, node.end);
      // Or the statements on either side could run together.
      if (isDeclaration) text.put(node.start, ';');
      return;
    }
    refuseUnerasable(node);
    if (/^TS(As|Satisfies)Expression$/.test(node.type)) this.#assertion(node, ancestors);
    else if (node.type === 'TSNonNullExpression') text.blank(node.end - 1, node.end);
    else if (/^Class(Declaration|Expression)$/.test(node.type)) this.#classHead(node);
    else if (/^(Method|Property)Definition$/.test(node.type)) this.#member(node);
    else if (node.type === 'VariableDeclarator' && node.definite) this.#markAfterName(node.id, '!');
    else if (node.params) this.#signature(node);
  }

  /** After all else is blank: no line may break before `=>`, nor after a `return` that precedes the function. */
  joinArrow(node: SyntaxNode): void {
    if (node.type !== 'ArrowFunctionExpression' || this.#removed.has(node)) return;
    const { returnType, typeParameters } = node;
    const breaksLine = (from: number, to: number): boolean => this.#source.slice(from, to).includes('\n');
    if (typeParameters) {
      const open = this.#text.tokenFrom(typeParameters.end);
      if (breaksLine(typeParameters.start, open)) this.#move('(', open, typeParameters.start);
    }
    if (!returnType) return;
    const close = this.#source.lastIndexOf(')', returnType.start);
    if (breaksLine(close, returnType.end)) this.#move(')', close, returnType.end - 1);
  }

  #move(character: string, from: number, to: number): void {
    this.#text.put(from, ' ');
    this.#text.put(to, character);
  }

  #assertion(node: SyntaxNode, ancestors: SyntaxNode[]): void {
    let keyword = this.#text.tokenFrom(node.expression.end);
    while (this.#source[keyword] === ')') keyword = this.#text.tokenFrom(keyword + 1);
    this.#text.blank(keyword, node.end);
    // A type ends its statement where a value would go on into the next line.
    const endsStatement = ancestors.some(
      ({ type, end }) => end === node.end && /(Statement|Declaration|Definition)$/.test(type),
    );
    if (endsStatement && /[([`]/.test(this.#source.charAt(this.#text.tokenFrom(node.end))))
      this.#text.put(node.end - 1, ';');
  }

  #classHead(node: SyntaxNode): void {
    if (node.abstract) this.#modifiers(node.start, this.#source.indexOf('class', node.start));
    if (!node.implements?.length) return;
    const keyword = this.#source.lastIndexOf('implements', node.implements[0].start - 1);
    this.#text.blank(keyword, node.implements.at(-1).end);
  }

  #member(node: SyntaxNode): void {
    this.#modifiers(node.start, node.key.start);
    // A modifier may be all that parted this member from a field with no semicolon.
    if (this.#text.isBlank(node.start)) this.#text.put(node.start, ';');
    const end = node.computed ? this.#source.indexOf(']', node.key.end) + 1 : node.key.end;
    if (node.optional || node.definite) this.#text.blankNext(end, node.optional ? '?' : '!');
  }

  #modifiers(start: number, end: number): void {
    for (const { index, 1: word } of this.#source.slice(start, end).matchAll(MODIFIER_OR_COMMENT))
      if (word) this.#text.blank(start + index, start + index + word.length);
  }

  #signature({ params }: SyntaxNode): void {
    for (const parameter of params as SyntaxNode[]) {
      if (parameter.optional) this.#markAfterName(parameter, '?');
      if (parameter.name !== 'this') continue;
      this.#text.blank(parameter.start, parameter.end);
      this.#text.blankNext(parameter.end, ',');
    }
  }

  #markAfterName(node: SyntaxNode, mark: string): void {
    const end = node.typeAnnotation?.start ?? node.end;
    if (node.name) this.#text.blankNext(node.start + node.name.length, mark);
    else this.#text.blankNext(this.#source.lastIndexOf(mark, end), mark);
  }
}

/** Throws `FaultError`. */
export function blankTypes(tree: SyntaxNode, source: string, text: Overlay): void {
  const blanker = new TypeBlanker(source, text);
  visit(tree, (node, ancestors) => blanker.visit(node, ancestors));
  visit(tree, (node) => blanker.joinArrow(node));
}
