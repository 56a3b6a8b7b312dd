import { part } from '../page-services/dom.ts';
import { t } from '../strings/index.ts';
import type { LineMark, WordedMark } from './types.ts';

/** The line under a field, which says in words what its marks mean. What concerns the caret's line comes first. */
export class FieldStatus {
  readonly #problem: HTMLElement;
  readonly #run: HTMLElement;
  #codeMarks: WordedMark[] = [];
  #lineMarks: LineMark[] = [];
  #caretLine = 0;

  constructor(field: HTMLElement) {
    this.#problem = part(field, '.fl-field-problem');
    this.#run = part(field, '.fl-field-run');
  }

  showCodeMarks(marks: WordedMark[]): void {
    this.#codeMarks = marks;
    this.#draw();
  }

  showLineMarks(marks: LineMark[]): void {
    this.#lineMarks = marks;
    this.#draw();
  }

  followCaret(line: number): void {
    if (line === this.#caretLine) return;
    this.#caretLine = line;
    this.#draw();
  }

  #caretFirst<Mark extends { line: number }>(marks: Mark[]): Mark[] {
    const isHere = ({ line }: Mark): number => Number(line === this.#caretLine);
    return [...marks].sort((a, b) => isHere(b) - isHere(a));
  }

  #draw(): void {
    // An unused name does no harm, so it is mentioned only on its own line.
    const faults = this.#codeMarks.filter(({ kind }) => kind !== 'unused');
    const mark = this.#caretFirst(faults)[0] ?? this.#codeMarks.find(({ line }) => line === this.#caretLine);
    const problem = mark ? t('editor.syntax', { line: mark.line, message: mark.message }) : '';
    if (this.#problem.textContent !== problem) this.#problem.textContent = problem;
    this.#problem.title = mark?.explanation ?? '';
    this.#problem.dataset.mark = mark?.kind ?? '';

    const notes = this.#caretFirst(this.#lineMarks).map(({ kind, text }) => {
      const note = Object.assign(document.createElement('span'), { textContent: `${text} `, title: text });
      note.dataset.run = kind;
      return note;
    });
    this.#run.replaceChildren(...notes);
  }
}
