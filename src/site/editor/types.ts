import type { editor } from 'monaco-editor/editor';
import type { ExerciseKind, GradingPlan } from '../../grader/types.ts';
import type { CodeMark } from '../../sandbox/marks/find-marks.ts';
import type { Files, Runtime } from '../../sandbox/types.ts';

/** A line at which a run threw or caught an error. */
export interface LineMark {
  line: number;
  kind: 'threw' | 'caught';
  text: string;
}

export interface WordedMark extends CodeMark {
  message: string;
}

/** What a file runs among. */
export interface Surroundings {
  /** The files that it can import, and the page. */
  others: Files;
  runtime?: Runtime;
  /** In an exercise that needs more than plain JavaScript. */
  plan?: GradingPlan;
}

/** The file in a field, and all that its code can reach. */
export interface Workspace {
  file: string;
  /** The code that the page was built with. */
  original: string;
  /** Absent outside an exercise. */
  kind?: ExerciseKind;
  /** As they now stand: a learner can edit the other files, and choose another runtime. */
  surroundings(): Promise<Surroundings>;
  globals(): Promise<string[]>;
}

export interface EditorOptions {
  value: string;
  workspace: Workspace;
  label: string;
  symbolsLabel: string;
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
  markCode(marks: WordedMark[]): void;
  markLines(marks: LineMark[]): void;
  /** Only Monaco has it. */
  addLanguage?(module: LanguageModule, workerUrl: string): LanguageTools;
  dispose(): void;
}

export interface LanguageTools {
  format(): Promise<void>;
}

interface Bundled {
  /** Added by the bundler. */
  styles: string;
}

export interface EditorModule extends Bundled {
  createEditor(host: HTMLElement, options: EditorOptions): Editor;
}

/** Completion, hover, signature help and formatting. */
export interface LanguageModule extends Bundled {
  attachLanguage(target: editor.ICodeEditor, workspace: Workspace, workerUrl: string): LanguageTools;
}
