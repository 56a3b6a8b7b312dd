import { outputText } from '../../../course/output-text.ts';
import type { RunResult, RunStatus } from '../../../sandbox/types.ts';
import type { PageRequest } from '../../built-course/types.ts';
import { resolveRequest } from '../../page-services/assets.ts';
import { announce, onAction, part } from '../../page-services/dom.ts';
import { JobControl } from '../../page-services/job.ts';
import { progress } from '../../page-services/progress.ts';
import { runner } from '../../page-services/runner.ts';
import { consoleHtml } from '../../shared-ui/console-html.ts';
import { t, type StringKey } from '../../strings/index.ts';
import { dragRows } from './drag-rows.ts';
import { splitLines } from './order-lines.ts';

interface Puzzle {
  /** In the author's order. */
  lines: string[];
  request: PageRequest;
  status: RunStatus;
  output: string;
}

/** Lines to put in order. Any order passes that ends and prints as the author's does. */
class OrderElement extends HTMLElement {
  readonly #key = this.dataset.saveAs ?? '';
  readonly #puzzle = JSON.parse(this.dataset.puzzle ?? '') as Puzzle;
  readonly #list = part(this, 'ol.fl-order-lines');
  readonly #job = new JobControl(this);

  constructor() {
    super();
    onAction(this, {
      up: (button) => this.#move(button, 'up'),
      down: (button) => this.#move(button, 'down'),
      run: () => this.#check(),
      reveal: () => this.#reveal(),
    });
    this.#list.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
      event.preventDefault();
      this.#move(event.target as HTMLElement, event.key === 'ArrowUp' ? 'up' : 'down');
    });
    dragRows(this.#list, (row) => this.#moved(row));
    const saved = progress.records.get('answers', this.#key);
    if (saved && this.#arrange(saved.value) && saved.correct) this.#show('right', 'order.right');
  }

  get #rows(): HTMLElement[] {
    return [...this.#list.children] as HTMLElement[];
  }

  get #source(): string {
    return this.#rows.map((row) => this.#lineOf(row)).join('\n');
  }

  #lineOf(row: HTMLElement): string {
    return this.#puzzle.lines[Number(row.dataset.line)] ?? '';
  }

  /** False, with nothing moved, if `source` is not made of this puzzle's lines: the lesson has changed. */
  #arrange(source: string): boolean {
    const unplaced = this.#rows;
    const placed = splitLines(source).flatMap((line) => {
      const index = unplaced.findIndex((row) => this.#lineOf(row).trim() === line.trim());
      return index < 0 ? [] : unplaced.splice(index, 1);
    });
    if (unplaced.length > 0) return false;
    this.#list.append(...placed);
    return true;
  }

  /** The neighbour moves rather than the row, which would lose the focus. */
  #move(button: HTMLElement, direction: 'up' | 'down'): void {
    const row = button.closest('li');
    const neighbour = direction === 'up' ? row?.previousElementSibling : row?.nextElementSibling;
    if (!row || !neighbour) return;
    if (direction === 'up') row.after(neighbour);
    else row.before(neighbour);
    button.scrollIntoView({ block: 'nearest' });
    this.#moved(row);
  }

  #moved(row: HTMLElement): void {
    this.#unchecked('order.help');
    announce(t('order.position', { position: this.#rows.indexOf(row) + 1, total: this.#rows.length }));
  }

  #reveal(): void {
    this.#arrange(this.#puzzle.lines.join('\n'));
    this.#unchecked('order.revealed');
    announce(t('order.revealed'));
  }

  #unchecked(text: StringKey): void {
    progress.recordAnswer(this.#key, this.#source, false);
    part(this, '.fl-output').hidden = true;
    this.#show('open', text);
  }

  #check(): Promise<void> {
    const source = this.#source;
    const { request } = this.#puzzle;
    return this.#job.start(
      async (signal) => {
        const resolved = await resolveRequest({ ...request, files: { [request.entry]: source } });
        signal.throwIfAborted();
        return runner.run(resolved);
      },
      (result) => source === this.#source && this.#judge(result),
    );
  }

  #judge(result: RunResult): void {
    const isRight = result.status === this.#puzzle.status && outputText(result) === this.#puzzle.output;
    const complaint = result.status === 'syntax-error' ? 'order.invalid' : 'order.wrong';
    const text = isRight ? 'order.right' : complaint;
    progress.recordAnswer(this.#key, this.#source, isRight);
    // The usual advice on a syntax error, to look for a typing slip, does not apply here.
    const entries = result.console.map(({ explanation, ...entry }) => entry);
    part(this, '.fl-console').innerHTML = consoleHtml(entries);
    part(this, '.fl-output').hidden = false;
    part(this, '[data-action="reveal"]').hidden = isRight;
    this.#show(isRight ? 'right' : 'wrong', text);
    announce(t(text));
  }

  #show(state: 'open' | 'right' | 'wrong', text: StringKey): void {
    this.dataset.state = state;
    part(this, '[data-verdict]').textContent = t(text);
  }
}

customElements.define('fl-order', OrderElement);
