import type { Function as FunctionNode, Node } from 'acorn';

export interface Span {
  start: number;
  end: number;
  type?: string;
}

/** One inserted piece of text. `generated` is its offset in the result, once `apply` has run. */
export interface Insertion {
  offset: number;
  text: string;
  order: [phase: number, nesting: number, sequence: number];
  generated: number;
}

// At one offset, things close from the inside out and then open from the outside in.
const CLOSE_EXPRESSION = 0;
const SEMICOLON = 1;
const CLOSE_STATEMENT = 2;
const OPEN_BODY = 3;
const OPEN_STATEMENT = 4;
const OPEN_EXPRESSION = 5;
const CLOSE_BODY = 6;
const IN_PLACE = 7;

/**
 * Edits that only insert text, so lines keep their numbers and every offset maps back. Wraps nest as their nodes do;
 * of two around the same node, the earlier is the outer.
 */
export class Insertions {
  readonly #source: string;
  readonly #arrowEnds: number[];
  readonly #insertions: Insertion[] = [];
  readonly #returnsAdded = new Map<
    Node,
    { open: Insertion; close: Insertion; before: string; after: string }
  >();

  constructor(source: string, arrowEnds: number[], impliedSemicolons: number[]) {
    this.#source = source;
    this.#arrowEnds = arrowEnds;
    // Written out, since a line that now starts with a bracket would otherwise continue the line above.
    for (const offset of impliedSemicolons) this.#add(offset, ';', SEMICOLON, 0, 0);
  }

  /** Surrounds a statement or an expression. Returns the closing piece. */
  wrap(node: Span, before: string, after: string): Insertion {
    const isStatement = /(Statement|Declaration)$/.test(node.type ?? '');
    const sequence = this.#insertions.length;
    this.#add(node.start, before, isStatement ? OPEN_STATEMENT : OPEN_EXPRESSION, -node.end, sequence);
    return this.#add(
      node.end,
      after,
      isStatement ? CLOSE_STATEMENT : CLOSE_EXPRESSION,
      -node.start,
      -sequence,
    );
  }

  /** Adds statements just inside the braces of a block, after its directives. */
  wrapBlock(block: Span & { body: (Span & { directive?: string })[] }, before: string, after = ''): void {
    const sequence = this.#insertions.length;
    const lastDirective = block.body.findLast((statement) => statement.directive !== undefined);
    this.#add(lastDirective?.end ?? block.start + 1, before, OPEN_BODY, 0, sequence);
    this.#add(block.end - 1, after, CLOSE_BODY, 0, -sequence);
  }

  /** As `wrapBlock`, for any function: an arrow's expression becomes `{ before return (expression); after }`. */
  wrapBody(fn: FunctionNode, before: string, after = ''): void {
    if (fn.body.type === 'BlockStatement') return this.wrapBlock(fn.body, before, after);
    let added = this.#returnsAdded.get(fn);
    if (!added) {
      const start = this.#arrowEnds.findLast((end) => end <= fn.body.start) ?? fn.body.start;
      const open = this.#add(start, '', OPEN_BODY, 0, 0);
      added = { open, close: this.#add(fn.end, '', CLOSE_EXPRESSION, 0.5 - start, 0), before: '', after: '' };
      this.#returnsAdded.set(fn, added);
    }
    added.before += before;
    added.after = after + added.after;
    added.open.text = `{${added.before}return(`;
    added.close.text = `);${added.after}}`;
  }

  /** Inserts before everything else that opens at `offset`. */
  insert(offset: number, text: string): void {
    this.#add(offset, text, OPEN_BODY, 0, this.#insertions.length);
  }

  /** Inserts after everything else at `offset`, as if in place of the blank that is there. */
  fill(offset: number, text: string): void {
    this.#add(offset, text, IN_PLACE, 0, this.#insertions.length);
  }

  apply(): string {
    this.#insertions.sort(
      (a, b) =>
        a.offset - b.offset || a.order[0] - b.order[0] || a.order[1] - b.order[1] || a.order[2] - b.order[2],
    );
    let code = '';
    let copied = 0;
    for (const insertion of this.#insertions) {
      code += this.#source.slice(copied, insertion.offset);
      copied = insertion.offset;
      insertion.generated = code.length;
      code += insertion.text;
    }
    return code + this.#source.slice(copied);
  }

  /** After `apply`. An offset inside inserted text maps to where that text was inserted. */
  toOriginal(generated: number): number {
    const last = this.#lastWhere((insertion) => insertion.generated <= generated);
    return last ? last.offset + Math.max(0, generated - last.generated - last.text.length) : generated;
  }

  /** After `apply`: where the character at `original` now is. */
  toGenerated(original: number): number {
    const last = this.#lastWhere((insertion) => insertion.offset <= original);
    return last ? last.generated + last.text.length + original - last.offset : original;
  }

  #lastWhere(holds: (insertion: Insertion) => boolean): Insertion | undefined {
    let low = 0;
    let high = this.#insertions.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(this.#insertions[middle] as Insertion)) low = middle + 1;
      else high = middle;
    }
    return this.#insertions[low - 1];
  }

  #add(offset: number, text: string, ...order: Insertion['order']): Insertion {
    const insertion = { offset, text, order, generated: 0 };
    this.#insertions.push(insertion);
    return insertion;
  }
}
