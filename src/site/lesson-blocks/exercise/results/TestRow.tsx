import type { VNode } from 'preact';
import { differenceOf } from '../../../../grader/diagnosis/difference.ts';
import type { OperationRow, TestResult } from '../../../../grader/types.ts';
import type { ConsoleEntry, SourcePosition } from '../../../../sandbox/types.ts';
import { consoleHtml, formatTime } from '../../../shared-ui/console-html.ts';
import { t } from '../../../strings/index.ts';
import { Story } from './Story.tsx';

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

function Values({ expected, actual }: { expected: string; actual: string }): VNode {
  const difference = differenceOf(expected, actual);
  return (
    <dl class="fl-values">
      {(['expected', 'actual'] as const).map((name) => (
        <div data-value={name}>
          <dt class="fl-label">{t(`results.${name}`)}</dt>
          <dd>
            <samp>
              {difference[name].map(({ text, isDifferent }) => (isDifferent ? <mark>{text}</mark> : text))}
            </samp>
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Detail({ test, files }: { test: TestResult; files: string[] }): VNode {
  const { message = '', expected, actual, operations, story, frames = [], console: printed = [] } = test;
  // Other versions of a subject are hidden, so the tracer cannot run them.
  const canTrace = test.status === 'fail' && !test.isTypeCheck && (test.version ?? 'subject') === 'subject';
  return (
    <div class="fl-test-detail">
      {/* With a timeline, the rest of the message is the same rows as text. */}
      {message && <p class="fl-message">{operations ? message.split('\n', 1)[0] : message}</p>}
      {story && test.status === 'fail' && <Story story={story} file={files[0] as string} />}
      {operations && <Timeline operations={operations} />}
      {!operations && expected !== undefined && actual !== undefined && (
        <Values expected={expected} actual={actual} />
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
          data-test={JSON.stringify({ file: test.file, name: test.name, cases: test.cases })}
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
