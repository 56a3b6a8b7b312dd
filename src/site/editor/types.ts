import type { SyntaxProblem } from '../../sandbox/types.ts';

/** A line at which a run threw or caught an error. */
export interface LineMark {
  line: number;
  kind: 'threw' | 'caught';
  text: string;
}

export interface EditorOptions {
  value: string;
  label: string;
  /** The ids of the texts that explain the keys and the marked lines. */
  describedBy: string;
  /** Monaco's own helper, which is not the sandbox. */
  workerUrl: string;
  onChange(value: string): void;
  onCaret(line: number): void;
}

/** What Monaco and the simple editor both do for a code field. Offsets count UTF-16 units; lines count from 1. */
export interface Editor {
  /** An edit like any other: it can be undone. */
  setValue(value: string): void;
  select(start: number, end: number): void;
  focus(): void;
  markProblem(problem: SyntaxProblem | undefined): void;
  markLines(marks: LineMark[]): void;
  dispose(): void;
}

export interface EditorModule {
  createEditor(host: HTMLElement, options: EditorOptions): Editor;
  /** Added by the bundler. */
  styles: string;
}
