import { hasJsx } from '../../sandbox/languages/file-names.ts';
import { PAGE_FILE } from '../../sandbox/runtimes/page-file.ts';
import type { CodeField } from '../editor/code-field.ts';
import { part } from '../page-services/dom.ts';
import type { PreviewElement } from '../preview/preview-element.ts';
import type { ProgramElement } from '../shared-ui/program-element.ts';
import type { Setup } from './setup.ts';

const fileBox = (field: CodeField): HTMLElement => field.element.closest('.fl-file') as HTMLElement;

/** Gives the playground's program the files, the runtime and the preview of a setup. */
export class Chooser {
  readonly #program: ProgramElement;
  readonly #runtime: HTMLSelectElement;
  readonly #language: HTMLSelectElement;
  /** An editor is for one file, so each language has its own. */
  readonly #fields = new Map<string, CodeField>();

  constructor(program: ProgramElement, onChoice: () => void) {
    this.#program = program;
    this.#runtime = part(program, 'select[name="runtime"]');
    this.#language = part(program, 'select[name="language"]');
    for (const field of program.fields) this.#fields.set(field.file, field);
    this.#runtime.addEventListener('change', onChoice);
    this.#language.addEventListener('change', () => {
      // JSX is for React, which needs a page.
      if (hasJsx(`.${this.#language.value}`) && this.#runtime.value === 'default')
        this.#runtime.value = 'page';
      onChoice();
    });
  }

  get setup(): Setup {
    return { runtime: this.#runtime.value, language: this.#language.value } as Setup;
  }

  /** The code goes with it. Call `saveAs` on the program afterwards. */
  set setup({ runtime, language }: Setup) {
    const program = this.#program;
    [this.#runtime.value, this.#language.value] = [runtime, language];
    const entry = `main.${language}`;
    const [previous, previousPage] = program.fields as [CodeField, CodeField?];
    const script = this.#field(entry);
    script.value = previous.value;
    if (script !== previous) fileBox(previous).replaceWith(fileBox(script));
    if (previousPage) fileBox(previousPage).remove();
    program.fields.splice(0, Infinity, script);
    if (runtime === 'page') {
      program.fields.push(this.#field(PAGE_FILE));
      fileBox(script).after(fileBox(this.#field(PAGE_FILE)));
    }
    part(program, '.fl-bar > .fl-bar-file').textContent = entry;
    const request = { entry, runtime: runtime === 'default' ? undefined : runtime };
    program.dataset.request = JSON.stringify({ ...JSON.parse(program.dataset.request ?? ''), ...request });
    const preview = part<PreviewElement>(program, 'fl-preview');
    preview.toggleAttribute('data-off', runtime !== 'page');
    if (preview.matches(':defined')) preview.stop();
  }

  #field(file: string): CodeField {
    let field = this.#fields.get(file);
    if (!field) {
      const { content } = part<HTMLTemplateElement>(this.#program, '[data-other-files]');
      const box = document.importNode(part(content, `[data-file="${file}"]`), true);
      field = this.#program.createField(part(box, '[data-field]'));
      this.#fields.set(file, field);
    }
    return field;
  }
}
