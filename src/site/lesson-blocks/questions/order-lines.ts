import { stableShuffle } from '../seeded.ts';

const SHUFFLES_TRIED = 12;

/** A program's lines, exactly as written. A blank line travels with the line above it. */
export function splitLines(source: string): string[] {
  return source.trim().split(/\n(?=[^\n]*\S)/);
}

/** Indexes of `lines`, in an order that leaves as few as possible where they belong. */
export function scramble(lines: string[], seed: string): number[] {
  const inPlace = (order: number[]): number =>
    order.filter((line, position) => lines[line]?.trim() === lines[position]?.trim()).length;
  const indexes = [...lines.keys()];
  const shuffles = Array.from({ length: SHUFFLES_TRIED }, (_, attempt) =>
    stableShuffle(indexes, `${seed} ${attempt}`, String),
  );
  // The last resort: with few lines, every shuffle may be the right order.
  const rotated = indexes.map((index) => (index + 1) % lines.length);
  return [...shuffles, rotated].reduce((best, order) => (inPlace(order) < inPlace(best) ? order : best));
}
