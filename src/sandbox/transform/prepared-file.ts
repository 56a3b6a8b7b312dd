import type { Program } from 'acorn';
import { LimitError } from '../errors.ts';
import {
  FILE_RUNTIME,
  FILE_RUNTIME_MODULE,
  type Failure,
  type Frame,
  type Location,
  type PatternPoint,
} from '../failure-points.ts';
import type { Compiler } from '../languages/types.ts';
import { LIMITS, sourceLimit } from '../limits.ts';
import { findExports, type Exports } from './exports.ts';
import { Insertions } from './insertions.ts';
import { Lines } from './lines.ts';
import { parseSource, syntaxErrorAt, WordedParser, type SourceKind } from './parse.ts';
import { PointPass } from './point-pass.ts';
import type { PlacedPoint, PointTable } from './point-table.ts';

export interface PassContext {
  file: string;
  source: string;
  ast: Program;
  edits: Insertions;
  lines: Lines;
}

/** A further source pass, such as the tracer's. Its wraps go inside those of the point pass. */
export type SourcePass = (context: PassContext) => void;

/** A source file made ready for the engine, which can say what the engine's positions in it mean. */
export class PreparedFile {
  readonly file: string;
  readonly source: string;
  /** The source as JavaScript that has all its expressions at the same offsets. */
  readonly script: string;
  readonly code: string;
  readonly isModule: boolean;
  readonly exports: Exports;
  readonly table: PointTable;
  readonly #edits: Insertions;
  readonly #lines: Lines;
  #generatedLines: Lines | undefined;

  /** Throws `SourceSyntaxError`, or `LimitError` if the file is too large. */
  constructor(
    file: string,
    source: string,
    kind: SourceKind,
    { pass, compiler }: { pass?: SourcePass; compiler?: Compiler } = {},
  ) {
    if (
      source.length * 3 > LIMITS.sourceBytes &&
      new TextEncoder().encode(source).length > LIMITS.sourceBytes
    ) {
      throw new LimitError(sourceLimit(file));
    }
    const compiled = compiler?.(WordedParser, file, source);
    if (compiled && 'message' in compiled) throw syntaxErrorAt(file, source, compiled);
    this.script = compiled?.script ?? source;
    const { ast, arrowEnds, impliedSemicolons } = parseSource(
      file,
      this.script,
      compiled?.isModule ? 'module' : kind,
    );
    this.file = file;
    this.source = source;
    this.isModule = ast.sourceType === 'module';
    this.exports = findExports(ast);
    this.#lines = new Lines(source);
    this.#edits = new Insertions(compiled?.base ?? source, arrowEnds, impliedSemicolons);
    const first = ast.body[0];
    if (this.isModule && first)
      this.#edits.insert(
        first.start,
        `import{${FILE_RUNTIME}}from${JSON.stringify(FILE_RUNTIME_MODULE + file)};`,
      );
    compiled?.finish(ast, this.#edits);
    this.table = new PointPass(this.script, this.#edits).run(ast);
    this.table.imports.push(...(compiled?.imports ?? []));
    pass?.({ file, source, ast, edits: this.#edits, lines: this.#lines });
    this.code = this.#edits.apply();
  }

  frameAt(offset: number): Frame {
    const fn = this.table.functionAt(offset);
    return { file: this.file, ...this.#lines.at(offset), name: fn?.name, functionId: fn?.start ?? -1 };
  }

  /** Turns a position reported by the engine into the one that V8 would report. */
  locate(line: number, column: number, failure?: Failure): Location {
    this.#generatedLines ??= new Lines(this.code);
    const generated = this.#generatedLines.offsetOfByteColumn(line, column);
    const offset = this.#edits.toOriginal(generated);
    // A module's first statement, if it reads no name, is reported at the import that was put before it.
    const isAtImport = this.code.startsWith(`import{${FILE_RUNTIME}}`, generated);
    let placed = this.#pointMarkedAt(isAtImport ? this.#edits.toGenerated(offset) : generated);

    if (failure?.kind === 'read') {
      const reads = this.table.reads.filter(
        ({ property }) => property === undefined || property === failure.property,
      );
      const read = firstToEnd(reads, offset);
      if (read) return this.frameAt(read.at);
    } else if (failure?.kind === 'operator') {
      const operator = firstToEnd(this.table.operators, offset);
      if (operator && this.#lines.at(operator.at).line <= line) return this.frameAt(operator.at);
    } else if (failure?.kind === 'undeclared') {
      const assignment = this.table.assignments.find(
        ({ name, start, end }) => name === failure.name && start <= offset && offset <= end,
      );
      const isRead = offset !== assignment?.start && this.source.startsWith(failure.name, offset);
      const use =
        assignment ??
        firstToEnd(
          this.table.shorthands.filter(({ name }) => name === failure.name),
          offset,
        );
      if (use && !isRead) return this.frameAt(use.at);
    } else if (failure?.kind === 'constant') {
      const assignment = firstToEnd(
        this.table.assignments.filter(({ name }) => name === failure.name),
        offset,
      );
      if (assignment) return this.frameAt(assignment.at);
    } else if (failure?.kind === 'write' && placed?.point.kind !== 'write') {
      placed = this.table.points.findLast(
        ({ point, span }) => point.kind === 'write' && span.start <= offset && offset <= span.end,
      );
    }
    return placed ? { ...this.frameAt(placed.at), point: placed.point } : this.frameAt(offset);
  }

  /** The patterns of the function with this generated text, or else of the one with this id. */
  patternsIn(text: string, fallbackId: number): (PatternPoint & { frame: Frame })[] {
    const start = this.code.indexOf(text);
    const end = start < 0 ? -1 : this.#edits.toOriginal(start + text.length);
    const endingThere = this.table.functions.filter(
      (fn) => fn.end === end && fn.start >= this.#edits.toOriginal(start),
    );
    // The text of a constructor is that of its whole class.
    const constructor = text.startsWith('class')
      ? this.table.functions.find(
          (fn) => fn.start >= this.#edits.toOriginal(start) && fn.name?.startsWith('new '),
        )
      : undefined;
    const functionId = (constructor ?? endingThere[0])?.start ?? fallbackId;
    const patterns = this.table.patterns.filter((pattern) => pattern.functionId === functionId);
    return patterns.map((pattern) => ({ ...pattern, frame: this.frameAt(pattern.at) }));
  }

  /** The author's text for a piece of the generated code, if the piece is from this file. */
  originalOf(text: string): string | undefined {
    const start = this.code.indexOf(text);
    if (start < 0) return undefined;
    return this.source.slice(this.#edits.toOriginal(start), this.#edits.toOriginal(start + text.length));
  }

  #pointMarkedAt(generated: number): PlacedPoint | undefined {
    let best: PlacedPoint | undefined;
    let bestStart = -Infinity;
    for (const placed of this.table.points) {
      const { marker, span } = placed;
      // For a call, the engine reports the column before the last name that it read.
      const start = typeof marker === 'number' ? this.#edits.toGenerated(marker) - 1 : marker.generated;
      if (start > generated || start < bestStart) continue;
      const markerEnd = typeof marker === 'number' ? 0 : marker.generated + marker.text.length;
      if (generated >= Math.max(markerEnd, this.#edits.toGenerated(span.end - 1) + 1)) continue;
      best = placed;
      bestStart = start;
    }
    return best;
  }
}

/** Of the expressions not yet finished at `offset`, the one that finishes first. */
function firstToEnd<T extends { end: number }>(candidates: T[], offset: number): T | undefined {
  return candidates.filter(({ end }) => end >= offset).sort((a, b) => a.end - b.end)[0];
}
