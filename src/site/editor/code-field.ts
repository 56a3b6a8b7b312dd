import { part } from '../page-services/dom.ts';
import { href, site } from '../settings.ts';
import { t } from '../strings/index.ts';
import { connectKeys } from './editor-keys.ts';
import { FieldStatus } from './field-status.ts';
import { markLineElements } from './line-marks.ts';
import { loadEditor } from './load-editor.ts';
import { offerLanguage } from './offer-language.ts';
import { colourPlain, drawPlain } from './plain-text.ts';
import { onEditorPreference } from './preference.ts';
import type { Editor, LineMark, Surroundings, WordedMark } from './types.ts';
import { watchMarks } from './watch-marks.ts';
import { FieldWorkspace } from './workspace.ts';

export interface CodeFieldEvents {
  /** The learner edited the code. Setting `value` does not call it. */
  onEdit?(value: string): void;
  onRun(): void;
  surroundings(): Promise<Surroundings>;
}

/** Brings a `<CodeField>` to life. It is a plain text area until it gets focus, and an editor from then on. */
export class CodeField {
  readonly element: HTMLElement;
  readonly file: string;
  /** The code that the page was built with. */
  readonly original: string;
  readonly #events: CodeFieldEvents;
  readonly #textarea: HTMLTextAreaElement;
  readonly #findMarks: (source: string) => void;
  readonly #workspace: FieldWorkspace;
  readonly #status: FieldStatus;
  #value: string;
  #lineMarks: LineMark[] = [];
  #editor: Editor | undefined;
  #opening: Promise<void> | undefined;

  constructor(element: HTMLElement, events: CodeFieldEvents) {
    this.element = element;
    this.file = element.dataset.field ?? '';
    this.#events = events;
    this.#textarea = part(element, 'textarea');
    this.#status = new FieldStatus(element);
    this.original = this.#value = this.#textarea.value = element.dataset.code ?? '';
    this.#workspace = new FieldWorkspace(element, () => this.#value, events.surroundings);
    this.#findMarks = watchMarks(element, this.#workspace, (marks) => this.#markCode(marks));
    connectKeys(element, events.onRun);
    this.#textarea.addEventListener('input', () => this.#edited(this.#textarea.value));
    this.#textarea.addEventListener('focus', () => void this.open());
    // The editor may have taken over between the press and the release.
    part(element, '.fl-field-body').addEventListener('click', () => {
      if (!element.contains(document.activeElement)) this.#editor?.focus();
    });
    onEditorPreference(() => this.#reopen());
  }

  get value(): string {
    return this.#value;
  }

  set value(text: string) {
    const value = text.replace(/\r\n?/g, '\n');
    if (value === this.#value) return;
    this.#store(value);
    this.#markCode([]);
    this.#textarea.value = value;
    this.refreshMarks();
    if (this.#editor) this.#editor.setValue(value);
    else void colourPlain(part(this.element, 'pre')).then(() => this.#drawLineMarks());
  }

  /** For when the runtime or another file has changed. */
  refreshMarks(): void {
    if (this.#opening) this.#findMarks(this.#value);
  }

  /** Loads the editor. If none can be loaded, the text area stays and still works. */
  open(): Promise<void> {
    this.#opening ??= this.#mount().catch((error: unknown) => {
      console.warn('No editor could be loaded, so the code stays in a plain text area.', error);
      this.element.querySelector('.fl-field-editor')?.remove();
    });
    return this.#opening;
  }

  /** Selects a line and moves the focus to it. */
  async reveal(line: number): Promise<void> {
    await this.open();
    const lines = this.#value.split('\n').slice(0, line);
    const end = lines.join('\n').length;
    const start = end - (lines.at(-1) ?? '').trimStart().length;
    this.element.scrollIntoView({ block: 'nearest' });
    this.#textarea.setSelectionRange(start, end);
    this.#editor?.select(start, end);
    (this.#editor ?? this.#textarea).focus();
  }

  /** Shows where a run threw and caught, until the code changes. `text` names the error. */
  markLines(marks: LineMark[]): void {
    const lineCount = this.#value.split('\n').length;
    this.#lineMarks = marks
      .filter(({ line }) => line >= 1 && line <= lineCount)
      .map(({ line, kind, text }) => ({ line, kind, text: t(`editor.${kind}`, { line, text }) }));
    this.#drawLineMarks();
  }

  #drawLineMarks(): void {
    markLineElements(part(this.element, 'pre').children, this.#lineMarks);
    this.#editor?.markLines(this.#lineMarks);
    this.#status.showLineMarks(this.#lineMarks);
  }

  async #mount(): Promise<void> {
    const { createEditor } = await loadEditor(this.file);
    const plain = part(this.element, '.fl-field-plain');
    const host = Object.assign(document.createElement('div'), { className: 'fl-field-editor' });
    const hadFocus = document.activeElement === this.#textarea;
    const { selectionStart, selectionEnd } = this.#textarea;
    plain.after(host);
    this.#editor = createEditor(host, {
      value: this.#value,
      workspace: this.#workspace,
      symbolsLabel: t('editor.symbols'),
      label: this.#textarea.ariaLabel ?? '',
      describedBy: this.#textarea.getAttribute('aria-describedby') ?? '',
      workerUrl: href(site.assets.monacoWorker),
      onChange: (value) => this.#edited(value),
      onCaret: (line) => this.#status.followCaret(line),
    });
    this.#drawLineMarks();
    if (hadFocus) {
      this.#editor.select(selectionStart, selectionEnd);
      this.#editor.focus();
    }
    plain.hidden = true;
    this.#findMarks(this.#value);
    offerLanguage(this.element, this.#editor, this.#workspace);
  }

  #reopen(): void {
    if (!this.#editor) return;
    this.#editor.dispose();
    this.#editor = this.#opening = undefined;
    part(this.element, '.fl-field-editor').remove();
    part(this.element, '.fl-field-plain').hidden = false;
    this.#textarea.value = this.#value;
    drawPlain(part(this.element, 'pre'), this.#value);
    void this.open();
  }

  #edited(value: string): void {
    if (value === this.#value) return;
    this.#store(value);
    this.#findMarks(value);
    this.#events.onEdit?.(value);
  }

  #store(value: string): void {
    this.#value = value;
    if (this.#lineMarks.length > 0) this.markLines([]);
    this.element.style.setProperty('--lines', String(value.split('\n').length));
    if (!this.#editor) drawPlain(part(this.element, 'pre'), value);
  }

  #markCode(marks: WordedMark[]): void {
    this.#editor?.markCode(marks);
    this.#status.showCodeMarks(marks);
  }
}
