import type { VNode } from 'preact';
import type { Finding, TestResult } from '../../../../grader/types.ts';
import { proseHtml } from '../../../shared-ui/console-html.ts';
import { t } from '../../../strings/index.ts';
import { summary, type Outcome } from '../summary.ts';
import { Frame, Printed, TestRow } from './TestRow.tsx';

function Diagnosis({ message, explanation, position }: Finding): VNode {
  return (
    <div class="fl-cause fl-diagnosis">
      <p class="fl-message">{message}</p>
      <p dangerouslySetInnerHTML={{ __html: proseHtml(explanation) }} />
      <Frame {...position} />
    </div>
  );
}

function Folded({
  tests,
  files,
  label,
}: {
  tests: TestResult[];
  files: string[];
  label: string;
}): VNode | null {
  if (tests.length === 0) return null;
  return (
    <details class="fl-passing" data-status={tests[0]?.status}>
      <summary>{label}</summary>
      {tests.map((test) => (
        <TestRow test={test} files={files} isOpen={false} />
      ))}
    </details>
  );
}

export function Results(outcome: Outcome): VNode {
  const { files, scope } = outcome;
  const { status, tests, error, feedback, diagnosis = [], console: printed } = outcome.report;
  const withStatus = (wanted: TestResult['status']): TestResult[] =>
    tests.filter((test) => test.status === wanted);
  const reasons = withStatus('fail').filter(({ sameReasonAs }) => sameReasonAs === undefined);
  const [first, ...later] = reasons.map((test, turn) => {
    const alike = tests.filter(({ sameReasonAs }) => sameReasonAs === tests.indexOf(test));
    return [
      <TestRow test={test} files={files} isOpen={turn === 0} />,
      <Folded tests={alike} files={files} label={t('results.sameReason', { count: alike.length })} />,
    ];
  });
  const others = (['pass', 'skip'] as const).map((wanted) => {
    const rows = withStatus(wanted);
    if (scope === 'examples') return rows.map((test) => <TestRow test={test} files={files} isOpen />);
    const label = t(wanted === 'pass' ? 'results.passing' : 'results.notRun', { count: rows.length });
    return <Folded tests={rows} files={files} label={label} />;
  });
  return (
    <div class="fl-results" data-status={status} data-scope={scope}>
      <div class="fl-first">
        <div class="fl-verdict">
          <p>{summary(outcome)}</p>
          <small class="fl-stale">{t('results.stale')}</small>
          <span class="fl-meter" aria-hidden="true">
            {tests.slice(0, 40).map((test) => (
              <i data-status={test.status} />
            ))}
          </span>
        </div>
        {diagnosis.map((finding) => (
          <Diagnosis {...finding} />
        ))}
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
        {first}
      </div>
      {printed.length > 0 && <Printed entries={printed} files={files} />}
      {later}
      {others}
    </div>
  );
}
