/** Inserts calls to the recorder. Each hands its value straight back, and each added `catch` throws again. */
import type { AnyNode, CallExpression, Program, TryStatement } from 'acorn';
import type { Span } from '../../sandbox/transform/insertions.ts';
import type { PassContext } from '../../sandbox/transform/prepared-file.ts';
import { isFunction, walk, type FunctionNode } from '../../sandbox/transform/walk.ts';
import { FRAME, RECORDER } from '../protocol.ts';
import { callName } from './call-name.ts';
import { canMoveIntoBlock } from './declarations.ts';
import { Scopes } from './scopes.ts';
import { describeStatement, headEnd, isLoop, isStep, jumpOf } from './statements.ts';
import type { TracePoint } from './trace-point.ts';

/** Picks out a function, or the top level, whose own steps are not worth showing. */
export type IsQuiet = (node: AnyNode, parent: AnyNode | undefined) => boolean;

const RETHROW = `catch($flError){throw ${RECORDER}.raised(${FRAME},$flError)}`;
const STATEMENT_LISTS = /^(Program|BlockStatement|SwitchCase)$/;

export class TracePass {
  readonly #context: PassContext;
  readonly #points: TracePoint[];
  readonly #scopes = new Scopes();
  /** The statements of each function or file that is recorded. */
  readonly #statements = new Map<AnyNode, TracePoint[]>();

  /** Adds the file's points to `points`; the inserted code names each by its index there. */
  constructor(context: PassContext, points: TracePoint[]) {
    this.#context = context;
    this.#points = points;
  }

  run(isQuiet?: IsQuiet): void {
    walk(this.#context.ast, (node, ancestors) => {
      // Inside `with`, reading any name may run a getter or a trap.
      if (ancestors.some(({ type }) => type === 'WithStatement')) return;
      const statements = this.#ownerOf(node, ancestors);
      if (statements) this.#markStatement(node, ancestors, statements);
      if (statements) this.#markExpression(node, ancestors);
      if (node.type === 'Program' && !isQuiet?.(node, undefined)) this.#markFile(node);
      if (isFunction(node) && !isQuiet?.(node, ancestors.at(-1)) && canMoveIntoBlock(node))
        this.#markFunction(node, ancestors);
    });
  }

  /** Parameters, class fields and static blocks run outside any frame that we can name. */
  #ownerOf(node: AnyNode, ancestors: AnyNode[]): TracePoint[] | undefined {
    const owner = ancestors.findLast(
      (outer) => isFunction(outer) || /^(Program|PropertyDefinition|StaticBlock)$/.test(outer.type),
    );
    return !owner || (isFunction(owner) && node.start < owner.body.start)
      ? undefined
      : this.#statements.get(owner);
  }

  #markFile(program: Program): void {
    const first = program.body.find((statement) => !('directive' in statement));
    const last = program.body.at(-1);
    if (!first || !last) return;
    const span = { start: first.start, end: last.end, type: 'Statement' };
    const end = this.#point('fileEnd', { start: last.end, end: last.end }, [program]);
    this.#context.edits.wrap(
      span,
      this.#enter(program, this.#point('file', span, []), this.#context.file),
      `;${this.#reach(end)}`,
    );
  }

  #markFunction(fn: FunctionNode, ancestors: AnyNode[]): void {
    const point = this.#point('function', fn, [...ancestors, fn], fn.body.start);
    point.isAsync = fn.async && !fn.generator;
    const leave = `}${RETHROW}finally{${RECORDER}.leave(${FRAME})}`;
    this.#context.edits.wrapBody(fn, `${this.#enter(fn, point, callName(fn, ancestors))}try{`, leave);
    if (fn.body.type !== 'BlockStatement') this.#passThrough(fn.body, 'returning');
  }

  #markStatement(node: AnyNode, ancestors: AnyNode[], statements: TracePoint[]): void {
    const { edits, source } = this.#context;
    const parent = ancestors.at(-1) as AnyNode;
    if (isStep(node, parent)) {
      const point = this.#point('statement', node, ancestors, node.start, headEnd(node));
      statements.push(
        Object.assign(point, { sentence: describeStatement(node, source), jump: jumpOf(node, ancestors) }),
      );
      if (STATEMENT_LISTS.test(parent.type)) edits.wrap(node, this.#reach(point), '');
      else edits.wrap(node, `{${this.#reach(point)}`, '}');
    }
    if (node.type === 'TryStatement') this.#markTry(node, ancestors, statements);
    if (node.type === 'ReturnStatement' && node.argument) this.#passThrough(node.argument, 'returning');
    if (node.type === 'ThrowStatement') this.#passThrough(node.argument, 'throwing');
    if (!isLoop(node)) return;
    const round = this.#reach(this.#point('round', node, [...ancestors, node], node.body.start));
    if (node.type !== 'ForOfStatement' || !node.await) return void edits.wrap(node.body, `{${round}`, '}');
    const pause = this.#add(this.#point('await', node, []));
    this.#passThrough(node.right, 'suspend', pause);
    edits.wrap(node.body, `{${round}try{`, `}${RETHROW}finally{${RECORDER}.suspend(${FRAME},${pause})}}`);
  }

  #markTry(node: TryStatement, ancestors: AnyNode[], statements: TracePoint[]): void {
    const { edits } = this.#context;
    const { block, handler, finalizer } = node;
    edits.wrapBlock(block, 'try{', `}${RETHROW}`);
    if (handler) {
      const point = this.#point('catch', handler, [...ancestors, handler]);
      statements.push(point);
      edits.wrapBlock(handler.body, this.#reach(point));
    }
    if (!finalizer) return;
    if (handler)
      edits.wrap({ start: block.start, end: handler.end, type: 'Statement' }, '{try', `}${RETHROW}`);
    const point = this.#point('finally', finalizer, ancestors);
    // A jump is held up only if it leaves something that starts before this.
    point.jump = { kind: 'break', target: node.start };
    edits.wrapBlock(
      finalizer,
      `${this.#reach(point)}try{`,
      `}${RETHROW}finally{${RECORDER}.leaveFinally(${FRAME})}`,
    );
  }

  #markExpression(node: AnyNode, ancestors: AnyNode[]): void {
    if (node.type === 'CallExpression') return this.#markReaction(node, ancestors);
    if (node.type !== 'AwaitExpression' && node.type !== 'YieldExpression') return;
    const point = this.#add(this.#point(node.type === 'AwaitExpression' ? 'await' : 'yield', node, []));
    this.#passThrough(node, 'resume');
    if (node.argument) this.#passThrough(node.argument, 'suspend', point);
    else this.#context.edits.wrap(node, `${RECORDER}.suspend(${FRAME},${point}),`, '');
  }

  #markReaction(call: CallExpression, ancestors: AnyNode[]): void {
    const { callee } = call;
    if (callee.type !== 'MemberExpression' || callee.computed || callee.object.type === 'Super') return;
    if (callee.property.type !== 'Identifier' || !/^(then|catch|finally)$/.test(callee.property.name)) return;
    // Brackets around part of `a?.b.c` would end its short circuit.
    if (ancestors.some((outer) => outer.type === 'ChainExpression' && outer.start === call.start)) return;
    const point = this.#point('reaction', { start: callee.property.start, end: call.end }, []);
    point.name = callee.property.name;
    point.callbacks = call.arguments.map((given) => (given.type === 'Identifier' ? given.name : given.start));
    const index = this.#add(point);
    this.#passThrough(call, 'chained', index);
    this.#passThrough(callee.object, 'chaining', index);
  }

  #passThrough(node: AnyNode, method: string, point?: number): void {
    this.#context.edits.wrap(
      node,
      ` ${RECORDER}.${method}(${FRAME},${point === undefined ? '' : `${point},`}(`,
      '))',
    );
  }

  #point(
    kind: TracePoint['kind'],
    { start, end }: Span,
    path: AnyNode[],
    at = start,
    headEndsAt = start,
  ): TracePoint {
    const { file, lines } = this.#context;
    const [first, last, headLast] = [start, end, headEndsAt].map((offset) => lines.at(offset).line) as [
      number,
      number,
      number,
    ];
    const variables = this.#scopes.variablesAt(at, path);
    return { kind, file, start, end, lines: [first, last], head: [first, headLast], name: '', variables };
  }

  #add(point: TracePoint): number {
    return this.#points.push(point) - 1;
  }

  /** Variables are read one at a time, so that one in its dead zone does not hide the rest. */
  #arguments(point: TracePoint): string {
    const choices = point.variables.map(({ name }, index) => `$flIndex==${index}?${name}:`).join('');
    return `${this.#add(point)},${point.variables.length},$flIndex=>${choices}0`;
  }

  #enter(owner: AnyNode, point: TracePoint, name: string): string {
    this.#statements.set(owner, Object.assign(point, { name, statements: [] }).statements);
    return `const ${FRAME}=${RECORDER}.enter(${this.#arguments(point)});`;
  }

  #reach(point: TracePoint): string {
    return `${RECORDER}.reach(${FRAME},${this.#arguments(point)});`;
  }
}
