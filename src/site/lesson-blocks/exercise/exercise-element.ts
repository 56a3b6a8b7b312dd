import { h, render } from 'preact';
import type { ExerciseKind, GradingPlan } from '../../../grader/types.ts';
import type { BuiltExercise } from '../../built-course/types.ts';
import { revealFrames } from '../../editor/reveal-frames.ts';
import { fetchPlan } from '../../page-services/assets.ts';
import { announce, onAction, part } from '../../page-services/dom.ts';
import { JobControl } from '../../page-services/job.ts';
import { progress } from '../../page-services/progress.ts';
import { runner } from '../../page-services/runner.ts';
import { connectTabs } from '../../shared-ui/tabs.ts';
import { t } from '../../strings/index.ts';
import { Answer } from './answer.ts';
import { connectHints } from './hints.ts';
import { Results } from './Results.tsx';
import { connectSolution } from './reveal-solution.ts';
import { connectStage } from './stage.ts';
import { startPreview } from './start-preview.ts';
import { spokenSummary, type Scope } from './summary.ts';
import type { ExerciseHost, TestName } from './types.ts';
import { connectWarmUp } from './warm-up.ts';
import { connectWideView } from './wide-view.ts';

export class ExerciseElement extends HTMLElement implements ExerciseHost {
  readonly slug = this.dataset.exercise ?? '';
  readonly assets = JSON.parse(this.dataset.assets ?? '{}') as BuiltExercise['assets'];
  readonly job = new JobControl(this);
  /** The code that the results on show are for. */
  #graded: string | undefined;
  readonly answer = new Answer(
    this,
    this.slug,
    () => this.grade('examples'),
    (code) => this.#markStale(code),
  );

  constructor() {
    super();
    connectTabs(this);
    connectHints(this, this.slug);
    connectSolution(this);
    connectStage(this);
    connectWideView(this);
    connectWarmUp(this);
    revealFrames(this, [this.answer.field]);
    onAction(this, {
      run: () => this.grade('examples'),
      submit: () => this.grade('submit'),
      trace: () => this.trace(),
      'trace-test': ({ dataset }) =>
        this.trace({ file: dataset.testFile ?? '', name: dataset.testName ?? '' }),
    });
    this.addEventListener('fl-preview-start', () => void startPreview(this));
    // A mouse over the answer is about to click in it.
    this.answer.field.element.addEventListener('pointermove', ({ pointerType }) => {
      if (pointerType === 'mouse') void this.answer.field.open();
    });
    progress.subscribe(
      ({ kind, id = this.slug }) => kind !== 'drafts' && id === this.slug && this.#showState(),
    );
    this.#showState();
  }

  plan(scope: Scope): Promise<GradingPlan> {
    return fetchPlan(this.assets[scope]);
  }

  grade(scope: Scope): Promise<void> {
    const answer = this.answer.field.value;
    return this.job.start(
      async (signal) => {
        const [plan] = await Promise.all([this.plan(scope), runner.warmUp()]);
        signal.throwIfAborted();
        return { plan, report: await runner.grade({ plan, answer }) };
      },
      ({ plan, report }) => {
        if (scope === 'examples') void startPreview(this);
        if (scope === 'submit') progress.recordSubmission(this.slug, answer, report.status === 'pass');
        const outcome = { report, scope, kind: this.dataset.kind as ExerciseKind };
        const files = [this.answer.field.file, ...Object.keys(plan.helpers)];
        const host = part(this, '[data-results]');
        render(h(Results, { ...outcome, files, key: performance.now() }), host);
        // Scrolling now would lay the page out once more than the frame needs.
        requestAnimationFrame(() => host.querySelector('.fl-verdict')?.scrollIntoView({ block: 'nearest' }));
        this.#graded = answer;
        this.#markStale(this.answer.field.value);
        announce(spokenSummary(outcome));
      },
    );
  }

  trace(test?: TestName): Promise<void> {
    return this.job.start(
      async (signal) => (await import('./trace-exercise.tsx')).traceExercise(this, test, signal),
      (open) => open(),
    );
  }

  #markStale(code: string): void {
    part(this, '[data-results]').toggleAttribute('data-stale', code !== this.#graded);
  }

  #showState(): void {
    const { state } = progress.exercise(this.slug);
    this.dataset.state = state;
    part(this, '.fl-state').textContent = state === 'new' ? '' : t(`exercise.state.${state}`);
  }
}

customElements.define('fl-exercise', ExerciseElement);
