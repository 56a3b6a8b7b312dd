import type { VNode } from 'preact';
import { proseHtml } from '../../shared-ui/console-html.ts';
import { t } from '../../strings/index.ts';
import { summary, type Outcome } from './summary.ts';
import { Frame, Printed, TestRow } from './TestRow.tsx';

interface Props extends Outcome {
  /** The files that the learner can see. */
  files: string[];
}

export function Results({ files, ...outcome }: Props): VNode {
  const { status, tests, error, feedback, console: printed } = outcome.report;
  const failed = tests.filter((test) => test.status === 'fail');
  const others = (['pass', 'skip'] as const).map((wanted) => {
    const rows = tests
      .filter((test) => test.status === wanted)
      .map((test) => <TestRow test={test} files={files} isOpen={outcome.scope === 'examples'} />);
    if (outcome.scope === 'examples' || rows.length === 0) return rows;
    return (
      <details class="fl-passing" data-status={wanted}>
        <summary>
          {t(wanted === 'pass' ? 'results.passing' : 'results.notRun', { count: rows.length })}
        </summary>
        {rows}
      </details>
    );
  });
  return (
    <div class="fl-results" data-status={status} data-scope={outcome.scope}>
      <div class="fl-verdict">
        <p>{summary(outcome)}</p>
        <small class="fl-stale">{t('results.stale')}</small>
        <span class="fl-meter" aria-hidden="true">
          {tests.slice(0, 40).map((test) => (
            <i data-status={test.status} />
          ))}
        </span>
      </div>
      {feedback && (
        <div class="fl-cause">
          <p class="fl-label">{t('results.likelyCause')}</p>
          <p dangerouslySetInnerHTML={{ __html: proseHtml(feedback) }} />
        </div>
      )}
      {error && (
        <div class="fl-test-detail fl-load-error">
          <p class="fl-message">{error.message}</p>
          {error.explanation && <p dangerouslySetInnerHTML={{ __html: proseHtml(error.explanation) }} />}
          {error.position && files.includes(error.position.file) && <Frame {...error.position} />}
        </div>
      )}
      {printed.length > 0 && <Printed entries={printed} files={files} />}
      {failed.map((test, index) => (
        <TestRow test={test} files={files} isOpen={index === 0} />
      ))}
      {others}
    </div>
  );
}
