import type { VNode } from 'preact';
import type { OperationRow, TestResult } from '../../../grader/types.ts';
import type { ConsoleEntry, SourcePosition } from '../../../sandbox/types.ts';
import { consoleHtml, formatTime } from '../../shared-ui/console-html.ts';
import { t } from '../../strings/index.ts';

export function Frame({ file, line, name }: SourcePosition & { name?: string }): VNode {
  return (
    <button type="button" class="fl-frame" data-file={file} data-line={line}>
      {name ? t('results.namedFrame', { name, file, line }) : t('results.frame', { file, line })}
    </button>
  );
}

export function Printed({ entries, files }: { entries: ConsoleEntry[]; files: string[] }): VNode {
  return (
    <div class="fl-output" role="group" aria-label={t('console.label')} tabIndex={0}>
      <div class="fl-output-head">
        <span class="fl-label">{t('console.label')}</span>
      </div>
      <div class="fl-console" dangerouslySetInnerHTML={{ __html: consoleHtml(entries, files) }} />
    </div>
  );
}

function Timeline({ operations }: { operations: OperationRow[] }): VNode {
  return (
    <div>
      <p class="fl-label">{t('results.operations')}</p>
      <ol class="fl-timeline">
        {operations.map(({ change, operation, time }) => (
          <li data-change={change}>
            <span class="fl-time">{time === undefined ? '' : formatTime(time)}</span>
            <span>
              <samp>{operation}</samp> {change !== 'same' && <em>{t(`results.${change}`)}</em>}
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Detail({ test, files }: { test: TestResult; files: string[] }): VNode {
  const { message = '', expected, actual, operations, frames = [], console: printed = [] } = test;
  // Other versions of a subject are hidden, so the tracer cannot run them.
  const canTrace = test.status === 'fail' && !test.isTypeCheck && (test.version ?? 'subject') === 'subject';
  const values = Object.entries({ expected, actual }).filter(([, value]) => value !== undefined);
  return (
    <div class="fl-test-detail">
      {/* With a timeline, the rest of the message is the same rows as text. */}
      {message && <p class="fl-message">{operations ? message.split('\n', 1)[0] : message}</p>}
      {operations ? (
        <Timeline operations={operations} />
      ) : (
        values.length > 0 && (
          <dl class="fl-values">
            {values.map(([name, value]) => (
              <div data-value={name}>
                <dt class="fl-label">{t(name === 'expected' ? 'results.expected' : 'results.actual')}</dt>
                <dd>
                  <samp>{value}</samp>
                </dd>
              </div>
            ))}
          </dl>
        )
      )}
      {frames.length > 0 && (
        <div class="fl-frames">
          {frames.slice(0, 6).map((frame) => (
            <Frame {...frame} />
          ))}
        </div>
      )}
      {printed.length > 0 && <Printed entries={printed} files={files} />}
      {canTrace && (
        <button
          type="button"
          class="fl-button"
          data-action="trace-test"
          data-test-file={test.file}
          data-test-name={test.name}
        >
          {t('results.traceTest')}
        </button>
      )}
    </div>
  );
}

export function TestRow({
  test,
  files,
  isOpen,
}: {
  test: TestResult;
  files: string[];
  isOpen: boolean;
}): VNode {
  const name = (
    <>
      <span class="sr-only">{t(`results.${test.status}`)} </span>
      {test.name.replaceAll(' > ', ' › ')}
    </>
  );
  if (test.status !== 'fail' && !test.console?.length) {
    return (
      <div class="fl-test" data-status={test.status}>
        <p class="fl-test-name">{name}</p>
      </div>
    );
  }
  return (
    <details class="fl-test" data-status={test.status} open={isOpen}>
      <summary class="fl-test-name">{name}</summary>
      <Detail test={test} files={files} />
    </details>
  );
}
