import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { timelineOf } from '../../tracer/readings.ts';
import type { Step, Trace } from '../../tracer/types.ts';
import { CodeView } from './CodeView.tsx';
import { ConsolePane } from './ConsolePane.tsx';
import { Controls } from './Controls.tsx';
import { FlightPane } from './FlightPane.tsx';
import { StackPane } from './StackPane.tsx';
import { say, StepSentence } from './text.tsx';
import { Timeline } from './Timeline.tsx';
import { toneOf } from './tone.ts';
import { usePlayback, type Playback } from './use-playback.ts';
import { ValuesPane } from './ValuesPane.tsx';
import { WaitingPane } from './WaitingPane.tsx';

const SCROLL_PIXELS = 60;

function handleKey(event: KeyboardEvent, { goTo, moveBy }: Playback): void {
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const end = { Home: 0, End: Infinity }[event.key];
  if (event.altKey || event.ctrlKey || event.metaKey || (direction ?? end) === undefined) return;
  event.preventDefault();
  if (!direction) goTo(end as number);
  else if (!event.shiftKey) moveBy(direction);
  else (event.currentTarget as Element).querySelector('.fl-code')?.scrollBy(direction * SCROLL_PIXELS, 0);
}

export function Player({ trace, label = say('player.label') }: { trace: Trace; label?: string }): VNode {
  const { steps } = trace;
  const playback = usePlayback(steps, trace.opensAt);
  const { index, isPlaying, goTo } = playback;
  const step = steps[index] as Step;
  const last = steps.at(-1) as Step;
  // A pane is there for the whole run or not at all, so that nothing moves from step to step.
  const { stretches, hasErrors, hasWaits } = useMemo(
    () => ({
      stretches: timelineOf(steps),
      hasErrors: steps.some(({ flight }) => flight),
      hasWaits: steps.some(({ waitingCount }) => waitingCount > 0),
    }),
    [steps],
  );

  return (
    <div
      class="fl-player"
      role="group"
      aria-label={label}
      data-step-kind={step.kind}
      data-tone={toneOf(step)}
      onKeyDown={(event) => handleKey(event, playback)}
    >
      <p class="sr-only">{say('player.keys')}</p>
      <Controls steps={steps} playback={playback} />
      {trace.cut && (
        <p class="fl-player-note">
          <StepSentence step={last} />
        </p>
      )}
      {trace.divergence === 'output' && <p class="fl-player-note">{say('player.diverged')}</p>}
      <div class="fl-player-sentence" aria-live={isPlaying ? 'off' : 'polite'} aria-atomic="true">
        <p>
          <span class="sr-only">
            {say('player.position', { number: index + 1, total: steps.length, line: step.line })}{' '}
          </span>
          <StepSentence step={step} />
        </p>
      </div>
      <div class="fl-player-body">
        <CodeView trace={trace} index={index} />
        <div class="fl-player-panes">
          <StackPane step={step} />
          <ValuesPane step={step} />
          {hasErrors && <FlightPane flight={step.flight} />}
        </div>
      </div>
      {hasWaits && (
        <div class="fl-player-async">
          <WaitingPane step={step} />
          {stretches.length > 0 && (
            <Timeline stretches={stretches} index={index} time={step.time} endTime={last.time} goTo={goTo} />
          )}
        </div>
      )}
      <ConsolePane entries={trace.console} count={step.printed} />
    </div>
  );
}
