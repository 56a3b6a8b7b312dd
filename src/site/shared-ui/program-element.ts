import type { Draft } from '../../progress/draft.ts';
import { PAGE_FILE } from '../../sandbox/runtimes/page-file.ts';
import type { Files, RunRequest, RunResult } from '../../sandbox/types.ts';
import type { PageRequest } from '../built-course/types.ts';
import { CodeField } from '../editor/code-field.ts';
import { revealFrames } from '../editor/reveal-frames.ts';
import { resolveRequest } from '../page-services/assets.ts';
import { announce, onAction, part } from '../page-services/dom.ts';
import { JobControl } from '../page-services/job.ts';
import { showNotice } from '../page-services/notice.ts';
import { progress } from '../page-services/progress.ts';
import { runner } from '../page-services/runner.ts';
import { findPreview } from '../preview/find-preview.ts';
import { t } from '../strings/index.ts';
import { consoleHtml } from './console-html.ts';
import { connectTabs } from './tabs.ts';

const spokenLength = 400;

const sourcesOf = (fields: CodeField[]): Files =>
  Object.fromEntries(fields.map(({ file, value }) => [file, value]));

/** An editable program with its output: an example, or the playground. */
export class ProgramElement extends HTMLElement {
  fields: CodeField[] = [];
  readonly job = new JobControl(this);
  /** For a program that offers more packages than it may need. */
  choosePackages = ({ packageAssets }: PageRequest): PageRequest['packageAssets'] => packageAssets;
  #drafts = new Map<CodeField, Draft>();
  #unfollow: (() => void)[] = [];

  connectedCallback(): void {
    if (this.fields.length > 0) return;
    this.fields = [...this.querySelectorAll<HTMLElement>('[data-field]')].map((each) =>
      this.createField(each),
    );
    this.addEventListener('fl-preview-start', () => void this.run());
    this.saveAs(this.dataset.saveAs);
    connectTabs(this);
    revealFrames(this, this.fields);
    onAction(this, {
      run: () => this.run(),
      trace: () => this.trace(),
      reset: () => this.#reset(),
    });
  }

  createField(element: HTMLElement): CodeField {
    const field: CodeField = new CodeField(element, {
      onEdit: () => this.#edited(field),
      onRun: () => this.run(),
      surroundings: async () => ({
        others: sourcesOf(this.fields.filter((other) => other !== field)),
        runtime: (JSON.parse(this.dataset.request ?? '') as PageRequest).runtime,
      }),
    });
    return field;
  }

  /** The program as it now stands in the editors. */
  request(): Promise<RunRequest> {
    const { [PAGE_FILE]: html, ...files } = sourcesOf(this.fields);
    const request = { ...(JSON.parse(this.dataset.request ?? '') as PageRequest), files, html };
    return resolveRequest({ ...request, packageAssets: this.choosePackages(request) });
  }

  run(): Promise<void> {
    return this.job.start(
      async (signal) => {
        const [request, preview] = await Promise.all([this.request(), findPreview(this)]);
        signal.throwIfAborted();
        if (preview) return void (await preview.start(request, signal));
        return runner.run({ ...request, listsErrorLines: true });
      },
      (result) => (result ? this.#show(result) : this.dispatchEvent(new Event('fl-ran'))),
    );
  }

  trace(): Promise<void> {
    return this.job.start(
      async (signal) => {
        const request = await this.request();
        signal.throwIfAborted();
        return Promise.all([import('../trace-player/mount.tsx'), runner.trace(request)]);
      },
      ([{ openPlayer }, trace]) => openPlayer(this, trace),
    );
  }

  /** Shows the work saved under a key, and saves edits there from now on. With no key, nothing is saved. */
  saveAs(key: string | undefined): void {
    for (const unfollow of this.#unfollow.splice(0)) unfollow();
    this.#drafts.clear();
    if (!key) return;
    for (const [index, field] of this.fields.entries()) {
      const draft = progress.exampleDraft(index === 0 ? key : `${key}/${field.file}`);
      const show = (code = field.original): void => {
        if (code === field.value) return;
        field.value = code;
        this.#markChanged();
      };
      show(draft.load());
      this.#drafts.set(field, draft);
      this.#unfollow.push(draft.follow(show));
    }
  }

  /** Replaces the code of each file, in order, without running or saving it. */
  setSources(sources: (string | undefined)[]): void {
    for (const [index, field] of this.fields.entries()) field.value = sources[index] ?? field.value;
    this.#markChanged();
  }

  #show({ status, console: entries, errorLines = [] }: RunResult): void {
    for (const field of this.fields) field.markLines(errorLines.filter(({ file }) => file === field.file));
    const output = part(this, '.fl-output');
    output.dataset.status = status;
    part(output, '[data-outcome]').textContent = t(`run.${status}`);
    part(output, '.fl-console').innerHTML = consoleHtml(
      entries,
      this.fields.map(({ file }) => file),
    );
    // How a run ended is said last, so that is the part to keep in view.
    output.scrollTop = status === 'ok' ? 0 : output.scrollHeight;
    if (!matchMedia('(prefers-reduced-motion)').matches)
      part(output, '.fl-console').animate({ opacity: [0.3, 1] }, 200);
    const printed = entries.map(({ text }) => text.split('\n', 1)[0]).join('. ');
    announce(`${t(`run.${status}`)}. ${printed.slice(0, spokenLength)}`);
    this.dispatchEvent(new Event('fl-ran'));
  }

  #markChanged(): void {
    for (const field of this.fields) field.refreshMarks();
    part(this, '[data-action="reset"]').hidden = this.fields.every(
      ({ value, original }) => value === original,
    );
    const output = part(this, '.fl-output');
    if (!output.dataset.status) return;
    output.dataset.status = 'stale';
    part(output, '[data-outcome]').textContent = t('console.stale');
  }

  #edited(field: CodeField): void {
    this.#markChanged();
    this.#drafts.get(field)?.save(field.value);
  }

  #reset(): void {
    const before = this.fields.map(({ value }) => value);
    const undo = (): void => {
      this.setSources(before);
      for (const [field, draft] of this.#drafts) draft.replace(field.value);
    };
    for (const draft of this.#drafts.values()) draft.reset();
    this.setSources(this.fields.map(({ original }) => original));
    showNotice(this, { text: t('editor.wasReset'), actions: [{ label: t('action.undoReset'), run: undo }] });
    part(this, '[data-notice] button').focus();
  }
}

customElements.define('fl-program', ProgramElement);
