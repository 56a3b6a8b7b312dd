import type { ExerciseKind, GradingPlan, TestChoice } from '../../../grader/types.ts';
import type { BuiltExercise } from '../../built-course/types.ts';
import { revealFrames } from '../../editor/reveal-frames.ts';
import { fetchPlan } from '../../page-services/assets.ts';
import { onAction, part } from '../../page-services/dom.ts';
import { JobControl } from '../../page-services/job.ts';
import { progress } from '../../page-services/progress.ts';
import { runner } from '../../page-services/runner.ts';
import { connectTabs } from '../../shared-ui/tabs.ts';
import { t } from '../../strings/index.ts';
import { Answer } from './answer.ts';
import { connectHints } from './hints.ts';
import { OutcomePanel } from './outcome-panel.ts';
import { connectSolution } from './reveal-solution.ts';
import { connectStage } from './stage.ts';
import { startPreview } from './start-preview.ts';
import type { Scope } from './summary.ts';
import type { ExerciseHost } from './types.ts';
import { connectWarmUp } from './warm-up.ts';
import { connectWideView } from './wide-view.ts';

export class ExerciseElement extends HTMLElement implements ExerciseHost {
  readonly slug = this.dataset.exercise ?? '';
  readonly assets = JSON.parse(this.dataset.assets ?? '{}') as BuiltExercise['assets'];
  readonly job = new JobControl(this);
  readonly #panel = new OutcomePanel(this);
  readonly answer = new Answer(
    this,
    this.slug,
    () => this.grade('examples'),
    (code) => this.#panel.markStale(code),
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
      'trace-test': ({ dataset }) => this.trace(JSON.parse(dataset.test ?? '') as TestChoice),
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
    this.#panel.restore();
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
        const verdict = await runner.grade({ plan, answer });
        signal.throwIfAborted();
        // After Run, even a pass has lines to mark.
        const isFinal = scope === 'submit' && verdict.status === 'pass';
        return { plan, report: isFinal ? verdict : await runner.explain({ plan, answer }, verdict) };
      },
      ({ plan, report }) => {
        if (scope === 'examples') void startPreview(this);
        if (scope === 'submit') progress.recordSubmission(this.slug, answer, report.status === 'pass');
        const files = [this.answer.field.file, ...Object.keys(plan.helpers)];
        this.#panel.show({ report, scope, kind: this.dataset.kind as ExerciseKind, answer, files });
      },
    );
  }

  trace(test?: TestChoice): Promise<void> {
    return this.job.start(
      async (signal) => (await import('./trace-exercise.tsx')).traceExercise(this, test, signal),
      (open) => open(),
    );
  }

  #showState(): void {
    const { state } = progress.exercise(this.slug);
    this.dataset.state = state;
    part(this, '.fl-state').textContent = state === 'new' ? '' : t(`exercise.state.${state}`);
  }
}

customElements.define('fl-exercise', ExerciseElement);
