import type { PatternPoint, FailurePoint } from '../failure-points.ts';
import type { Insertion, Span } from './insertions.ts';

export interface PlacedPoint {
  point: FailurePoint;
  span: Span;
  /** The offset that V8 reports. */
  at: number;
  /** The last thing evaluated before the operation: an inserted marker, or a name at this offset of the source. */
  marker: Insertion | number;
}

/** All that the point pass learns about a file. Offsets are those of the original source. */
export class PointTable {
  readonly points: PlacedPoint[] = [];
  readonly functions: (Span & { name?: string })[] = [];
  readonly reads: { property?: string; at: number; end: number }[] = [];
  /** In `{ cause }` the engine notes no position for the name. */
  readonly shorthands: { name: string; at: number; end: number }[] = [];
  readonly operators: { at: number; end: number }[] = [];
  readonly assignments: (Span & { name: string; at: number })[] = [];
  readonly patterns: (PatternPoint & { at: number; functionId: number })[] = [];
  readonly imports: { specifier: string; at: number; names: { name: string; at: number }[] }[] = [];
  /** Slot 0 holds the offset of the latest call or loop. */
  slotCount = 1;

  functionAt(offset: number): (Span & { name?: string }) | undefined {
    return this.functions.findLast(({ start, end }) => start <= offset && offset < end);
  }
}
