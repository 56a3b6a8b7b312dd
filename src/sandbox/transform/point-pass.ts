/**
 * QuickJS says "not a function" and gives the position of the last name it read. So this pass keeps each operand of
 * a call, write or iteration in a slot, and reads the last one back just before the operation: `f(x)` becomes
 * `f(($fl[1] = x, $fl[1]))`. A failure then points at that marker, and its operands are at hand for the message.
 */
import {
  type AnyNode,
  type CallExpression,
  type MemberExpression,
  type NewExpression,
  type Program,
} from 'acorn';
import { FILE_RUNTIME, type FailurePoint } from '../failure-points.ts';
import { disposeInBlock } from './await-using-pass.ts';
import { frameName } from './function-names.ts';
import type { Insertion, Insertions } from './insertions.ts';
import { markPatterns } from './pattern-pass.ts';
import { PointTable } from './point-table.ts';
import { notIterableMessage, printExpression, staticKey } from './print-expression.ts';
import { markThrowsAndAwaits } from './stack-pass.ts';
import { isFunction, walk } from './walk.ts';

const KEPT_ARGUMENTS = 3;
const KEYWORD =
  /^(break|case|catch|continue|default|delete|do|finally|for|if|in|new|return|switch|throw|try|with)$/;

/** Brackets around part of `a?.b.c` would end its short circuit. */
function continuesOptionalChain(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || continuesOptionalChain(node.object);
  return node.type === 'CallExpression' && (node.optional || continuesOptionalChain(node.callee));
}

/** Such a member is marked by the call or the write that it is part of. */
function isCalleeOrTarget(node: AnyNode, parent: AnyNode | undefined): boolean {
  if (parent?.type === 'AssignmentExpression') return parent.left === node;
  return parent?.type === 'UpdateExpression' || (parent?.type === 'CallExpression' && parent.callee === node);
}

function isUnpackedInto(node: AnyNode, ancestors: AnyNode[]): boolean {
  const parent = ancestors.at(-1);
  if (parent?.type === 'Property') return parent.value === node && ancestors.at(-2)?.type === 'ObjectPattern';
  return parent?.type === 'ArrayPattern';
}

export class PointPass {
  readonly table = new PointTable();
  readonly edits: Insertions;
  readonly #source: string;

  constructor(source: string, edits: Insertions) {
    this.#source = source;
    this.edits = edits;
  }

  run(ast: Program): PointTable {
    walk(ast, (node, ancestors) => {
      if (isFunction(node))
        this.table.functions.push({ start: node.start, end: node.end, name: frameName(node, ancestors) });
      // The engine does not know where an interrupt came, so loops note themselves as calls do.
      if (/^(For|While|DoWhile)\w*Statement$/.test(node.type) && 'body' in node)
        this.edits.wrap(node.body as AnyNode, `{${FILE_RUNTIME}[0]=${node.start};`, '}');
      if (isFunction(node) && node.body.type === 'BlockStatement')
        this.edits.wrapBlock(node.body, `${FILE_RUNTIME};`);
      this.#markOperation(node, ancestors);
      if (node.type === 'BlockStatement') disposeInBlock(this.edits, node);
      markPatterns(this, node, ancestors);
      markThrowsAndAwaits(this.edits, node, ancestors);
    });
    return this.table;
  }

  /** Keeps the value of an expression in a new slot. */
  keep(node: AnyNode, callAt?: number): { slot: number; marker: Insertion } {
    const slot = this.table.slotCount++;
    const noteCall = callAt === undefined ? '' : `${FILE_RUNTIME}[0]=${callAt},`;
    return {
      slot,
      marker: this.edits.wrap(node, `(${FILE_RUNTIME}[${slot}]=(`, `),${noteCall}${FILE_RUNTIME}[${slot}])`),
    };
  }

  /** The offset of the first token after a node and any brackets that close around it. */
  tokenAfter(node: AnyNode): number {
    const gap = /(\s|\)|\/\/.*|\/\*[^]*?\*\/)*/y;
    gap.lastIndex = node.end;
    gap.test(this.#source);
    return gap.lastIndex;
  }

  #markOperation(node: AnyNode, ancestors: AnyNode[]): void {
    const parent = ancestors.at(-1);
    switch (node.type) {
      case 'CallExpression':
      case 'NewExpression':
        return this.#markCall(node, parent);
      case 'TaggedTemplateExpression': {
        const last = node.quasi.expressions.at(-1);
        const point: FailurePoint = { kind: 'call', text: printExpression(node.tag) };
        return this.#add(point, node, node.quasi.start, last ? this.keep(last).marker : node.tag.start);
      }
      case 'MemberExpression': {
        const at = this.#positionOf(node);
        if (isUnpackedInto(node, ancestors)) this.#markWrite(node, node, at);
        if (
          node.property.type === 'PrivateIdentifier' &&
          !isCalleeOrTarget(node, parent) &&
          !continuesOptionalChain(node)
        ) {
          this.#markOperand(node.object, { kind: 'private', privateName: `#${node.property.name}` }, at);
        }
        return void this.table.reads.push({
          property: staticKey(node.property, node.computed),
          at,
          end: node.end,
        });
      }
      case 'AssignmentExpression':
        return this.#markWrite(node, node.left, this.tokenAfter(node.left), node.right);
      case 'UpdateExpression':
        return this.#markWrite(node, node.argument, node.prefix ? node.start : node.end - 2);
      case 'UnaryExpression':
        return node.operator === 'delete' ? this.#markWrite(node, node.argument, node.start) : undefined;
      case 'BinaryExpression': {
        if (node.operator !== 'in' && node.operator !== 'instanceof') {
          return void this.table.operators.push({ at: this.tokenAfter(node.left), end: node.end });
        }
        const key =
          node.left.type === 'PrivateIdentifier'
            ? { name: `#${node.left.name}` }
            : { key: this.keep(node.left).slot };
        return this.#markOperand(node.right, { kind: node.operator, ...key }, this.tokenAfter(node.left));
      }
      case 'ClassDeclaration':
      case 'ClassExpression':
        return node.superClass ? this.#markOperand(node.superClass, { kind: 'extends' }) : undefined;
      case 'YieldExpression':
        return node.delegate && node.argument
          ? this.#markOperand(node.argument, { kind: 'iterate', name: 'yield*' })
          : undefined;
      case 'SpreadElement':
        if (parent?.type !== 'ArrayExpression') return;
        return this.#markOperand(node.argument, {
          kind: 'iterate',
          notIterable: notIterableMessage(node.argument),
        });
      case 'Property':
        if (node.shorthand)
          this.table.shorthands.push({ name: printExpression(node.key), at: node.start, end: node.end });
        return;
      case 'VariableDeclarator':
        if (parent?.type !== 'VariableDeclaration' || !parent.kind.endsWith('using') || !node.init) return;
        return this.#markOperand(node.init, { kind: 'using' });
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
      case 'ExportAllDeclaration':
        return this.#noteImport(node);
    }
  }

  /** Marks an operation that has one operand worth keeping. */
  markIteration(operand: AnyNode, notIterable: string): number {
    this.#markOperand(operand, { kind: 'iterate', notIterable });
    return this.table.slotCount - 1;
  }

  #markOperand(operand: AnyNode, point: Omit<FailurePoint, 'text'>, at = this.#positionOf(operand)): void {
    const { slot, marker } = this.keep(operand);
    this.#add({ ...point, text: printExpression(operand), subject: slot }, operand, at, marker);
  }

  /** Where V8 says that an expression is. */
  #positionOf(node: AnyNode): number {
    if (node.type !== 'MemberExpression') return node.start;
    return node.computed ? this.tokenAfter(node.object) : node.property.start;
  }

  #markCall(node: CallExpression | NewExpression, parent: AnyNode | undefined): void {
    const { callee } = node;
    const isNew = node.type === 'NewExpression';
    const point: FailurePoint = { kind: isNew ? 'new' : 'call', text: printExpression(callee), args: [] };
    if (parent?.type === 'ForOfStatement' && parent.right === node)
      point.notIterable = notIterableMessage(node, parent.await);

    const isMethod = callee.type === 'MemberExpression';
    const isNamed = callee.type === 'Identifier' || callee.type === 'Super';
    // V8 points at a method's name, unless that is a keyword such as `catch`.
    const hasPlainName =
      isMethod &&
      !callee.computed &&
      callee.property.type === 'Identifier' &&
      !KEYWORD.test(callee.property.name);
    const calledAt = isNamed ? callee.start : hasPlainName ? callee.property.start : this.tokenAfter(callee);
    const at = isNew ? node.start : calledAt;

    let marker: Insertion | number = callee.start;
    if (isMethod) marker = this.#keepMember(callee, point, at);
    else if (!isNamed && callee.type !== 'ChainExpression' && !continuesOptionalChain(callee))
      marker = this.keep(callee, at).marker;

    node.arguments.forEach((argument, index) => {
      const isLast = index === node.arguments.length - 1;
      const isSpread = argument.type === 'SpreadElement';
      if (!isLast && !isSpread && index >= KEPT_ARGUMENTS) return;
      const kept = this.keep(isSpread ? argument.argument : argument, isLast ? at : undefined);
      point.args?.push(kept.slot);
      marker = kept.marker;
      if (!isSpread) return;
      // A spread in last place shares its marker with the call.
      const spread: FailurePoint = {
        kind: 'spread',
        text: printExpression(argument.argument),
        subject: kept.slot,
      };
      if (isLast) Object.assign(point, { key: kept.slot, name: spread.text });
      else this.#add(spread, argument, argument.argument.start, kept.marker);
    });
    this.#add(point, node, at, marker);
  }

  #keepMember(member: MemberExpression, point: FailurePoint, callAt?: number): Insertion | number {
    let marker: Insertion | number = member.property.start;
    if (member.property.type === 'PrivateIdentifier') point.privateName = `#${member.property.name}`;
    if (member.object.type !== 'Super' && !continuesOptionalChain(member.object)) {
      ({ slot: point.subject, marker } = this.keep(member.object, callAt));
    }
    if (member.computed) ({ slot: point.key, marker } = this.keep(member.property));
    return marker;
  }

  #markWrite(node: AnyNode, target: AnyNode, at: number, value?: AnyNode): void {
    if (target.type === 'Identifier')
      this.table.assignments.push({ name: target.name, at, start: node.start, end: node.end });
    if (target.type !== 'MemberExpression') return;
    const point: FailurePoint = {
      kind: 'write',
      text: printExpression(target),
      name: staticKey(target.property, target.computed),
    };
    const marker = this.#keepMember(target, point);
    this.#add(point, node, at, value ? this.keep(value).marker : marker);
  }

  #noteImport(node: Extract<AnyNode, { source?: unknown; attributes: unknown }>): void {
    if (!node.source) return;
    const names = ('specifiers' in node ? node.specifiers : []).flatMap((specifier) => {
      if (specifier.type === 'ImportNamespaceSpecifier') return [];
      if (specifier.type === 'ImportDefaultSpecifier') return [{ name: 'default', at: specifier.start }];
      const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local;
      return [{ name: staticKey(imported, false) ?? '', at: specifier.start }];
    });
    this.table.imports.push({ specifier: String(node.source.value), at: node.source.start, names });
  }

  #add(point: FailurePoint, span: AnyNode, at: number, marker: Insertion | number): void {
    this.table.points.push({ point, span: { start: span.start, end: span.end }, at, marker });
  }
}
