import { part } from '../page-services/dom.ts';
import type { LineMark } from './types.ts';

/** The line under a field, which says in words what its marks mean. What concerns the caret's line comes first. */
export class FieldStatus {
  readonly #run: HTMLElement;
  #lineMarks: LineMark[] = [];
  #caretLine = 0;

  constructor(field: HTMLElement) {
    this.#run = part(field, '.fl-field-run');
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
    const notes = this.#caretFirst(this.#lineMarks).map(({ kind, text }) => {
      const note = Object.assign(document.createElement('span'), { textContent: `${text} `, title: text });
      note.dataset.run = kind;
      return note;
    });
    this.#run.replaceChildren(...notes);
  }
}
