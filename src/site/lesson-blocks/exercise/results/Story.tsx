import type { VNode } from 'preact';
import type { CallOutcome, StoryStep } from '../../../../grader/types.ts';
import { formatTime } from '../../../shared-ui/console-html.ts';
import { t } from '../../../strings/index.ts';

/** The end of a story is what matters most. */
const LAST_STEPS = 7;

const hasFailed = ({ kind, outcome }: StoryStep): boolean =>
  kind === 'threw' || outcome?.how === 'threw' || outcome?.how === 'rejected';

function Ending({ how, value, after }: CallOutcome): VNode {
  return (
    <span class="fl-ending">
      {after && `${t('story.after', { time: formatTime(after) })} `}
      {t(`story.${how}`)} {value && <samp>{value}</samp>}
    </span>
  );
}

function Step({ step, file, isTimed }: { step: StoryStep; file: string; isTimed: boolean }): VNode {
  const { kind, text, line, time, outcome } = step;
  const isEnding = kind === 'test-call-ended' || kind === 'answer-call-ended';
  const hasCode = kind !== 'timer' && kind !== 'omitted';
  return (
    <li data-kind={kind} data-failed={hasFailed(step) ? '' : undefined}>
      {isTimed && <span class="fl-time">{formatTime(time)}</span>}
      <span>
        {line !== undefined && !isEnding && (
          <button type="button" class="fl-frame" data-file={file} data-line={line}>
            {t('story.line', { line })}
          </button>
        )}
        {!isEnding && ` ${t(`story.step.${kind}`, { time: formatTime(Number(text)) })} `}
        {hasCode && <samp>{text}</samp>} {outcome && <Ending {...outcome} />}
      </span>
    </li>
  );
}

export function Story({ story, file }: { story: StoryStep[]; file: string }): VNode {
  const isTimed = story.some(({ time }) => time > 0);
  const rows = story.map((step) => <Step step={step} file={file} isTimed={isTimed} />);
  // The latest call of the test stays in view, however long ago it began.
  const call = Math.max(
    story.findLastIndex(({ kind }) => kind === 'test-call'),
    0,
  );
  const tail = Math.max(rows.length - LAST_STEPS, 0);
  const folded = (steps: VNode[]): VNode | VNode[] =>
    steps.length < 3 ? (
      steps
    ) : (
      <li class="fl-folded">
        <details>
          <summary>{t('story.more', { count: steps.length })}</summary>
          <ol>{steps}</ol>
        </details>
      </li>
    );
  return (
    <div>
      <p class="fl-label">{t('story.title')}</p>
      <ol class="fl-timeline fl-story">
        {call < tail
          ? [folded(rows.slice(0, call)), rows[call], folded(rows.slice(call + 1, tail))]
          : folded(rows.slice(0, tail))}
        {rows.slice(tail)}
      </ol>
    </div>
  );
}
