import { isThisLessonFinished } from '../../progress/ticks.ts';
import { h, render } from 'preact';
import { LastResults } from '../../../progress/last-results.ts';
import type { Debrief } from '../../built-course/types.ts';
import { unlessUnavailable } from '../../editor/watch-marks.ts';
import { escapeHtml } from '../../markdown/escape-html.ts';
import { fetchAsset } from '../../page-services/assets.ts';
import { announce, part } from '../../page-services/dom.ts';
import { runner } from '../../page-services/runner.ts';
import { site } from '../../settings.ts';
import { reviewNotesHtml } from '../../shared-ui/review-notes.ts';
import { t } from '../../strings/index.ts';
import { showDebrief } from './Debrief.tsx';
import { errorLinesIn } from './results/error-lines.ts';
import { Results } from './results/Results.tsx';
import { spokenSummary, type Outcome } from './summary.ts';
import type { ExerciseHost } from './types.ts';

const lastResults = new LastResults<Outcome>(site.id, () => sessionStorage);

const withoutConsoles = ({ report, ...outcome }: Outcome): Outcome => ({
  ...outcome,
  report: { ...report, console: [], tests: report.tests.map(({ console: _, ...test }) => test) },
});

async function loadDebrief(asset: string): Promise<Debrief> {
  try {
    return await fetchAsset<Debrief>(asset);
  } catch (error) {
    console.warn('The debrief could not be loaded.', error);
    return { why: `<p>${escapeHtml(t('debrief.unavailable'))}</p>`, ways: [], avoided: [] };
  }
}

/** What stands under an exercise's toolbar after Run or Submit: the results, and after a pass, the debrief. */
export class OutcomePanel {
  readonly #exercise: ExerciseHost;
  readonly #host: HTMLElement;
  #shown: Outcome | undefined;

  constructor(exercise: ExerciseHost) {
    this.#exercise = exercise;
    this.#host = part(exercise, '[data-results]');
  }

  show(outcome: Outcome): void {
    this.#draw(outcome);
    announce(spokenSummary(outcome));
    // Scrolling and storing now would hold up the frame that shows the verdict.
    requestAnimationFrame(() => {
      this.#host.querySelector('.fl-first')?.scrollIntoView({ block: 'nearest' });
      this.#keep(outcome);
    });
  }

  /** Shows the results from before a reload, if there are any. */
  restore(): void {
    const outcome = lastResults.get(this.#exercise.slug, this.#exercise.dataset.revision ?? '');
    if (outcome) this.#draw(outcome);
  }

  markStale(code: string): void {
    this.#host.toggleAttribute('data-stale', code !== this.#shown?.answer);
  }

  #keep(outcome: Outcome): void {
    const { slug, dataset } = this.#exercise;
    const keep = (results: Outcome): boolean => lastResults.set(slug, dataset.revision ?? '', results);
    if (!keep(outcome)) keep(withoutConsoles(outcome));
  }

  #draw(outcome: Outcome): void {
    const { field } = this.#exercise.answer;
    this.#shown = outcome;
    render(h(Results, { ...outcome, key: performance.now() }), this.#host);
    this.markStale(field.value);
    field.markLines(field.value === outcome.answer ? errorLinesIn(outcome.report, field.file) : []);
    const host = part(this.#exercise, '[data-debrief]');
    showDebrief(host, undefined);
    if (outcome.scope === 'submit' && outcome.report.status === 'pass') void this.#debrief(host, outcome);
  }

  async #debrief(host: HTMLElement, outcome: Outcome): Promise<void> {
    const { report, kind, answer } = outcome;
    // Tests rightly throw strings and drop promises, to see what the code does then.
    const review =
      report.notes || kind === 'test'
        ? report.notes
        : runner.review(answer, outcome.files[0]).catch(unlessUnavailable);
    const [debrief, found] = await Promise.all([loadDebrief(this.#exercise.assets.debrief), review]);
    if (this.#shown !== outcome) return;
    report.notes = found ?? [];
    this.#keep(outcome);
    const { nextLabel: label, nextHref: href } = host.dataset;
    const notes = reviewNotesHtml(report.notes, this.#exercise.answer.field.file);
    const finished = isThisLessonFinished()
      ? document.querySelector('footer .fl-finished')?.textContent
      : undefined;
    showDebrief(host, { ...debrief, notes, finished, next: label && href ? { label, href } : undefined });
  }
}
