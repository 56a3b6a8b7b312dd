import type { VNode } from 'preact';
import type { Stretch } from '../../tracer/readings.ts';
import { formatTime } from '../shared-ui/console-html.ts';
import { Pane } from './Pane.tsx';
import { say } from './text.tsx';

const SHOWN_ROWS = 7;

interface Props {
  stretches: Stretch[];
  index: number;
  time: number;
  endTime: number;
  goTo(index: number): void;
}

function outcomeOf({ outcome }: Stretch): { text: string; tone: string } {
  if (typeof outcome === 'number') return { text: String(outcome), tone: outcome < 400 ? 'ok' : 'error' };
  return {
    text: outcome ? say(`wait.${outcome}`) : '',
    tone: outcome === 'dropped' || outcome === 'aborted' ? 'error' : 'plain',
  };
}

/** Requests and timers against the virtual clock. Each bar fills as time passes, and leads to the step that starts it. */
export function Timeline({ stretches, index, time, endTime, goTo }: Props): VNode {
  const begun = stretches.findLastIndex(({ from }) => from.index <= index) + 1;
  const first = Math.max(Math.min(begun + 2, stretches.length) - SHOWN_ROWS, 0);
  const percent = (milliseconds: number): string => `${(milliseconds / Math.max(endTime, 1)) * 100}%`;
  return (
    <Pane
      name="timeline"
      title={say('player.timeline')}
      aside={
        <span class="fl-clock">
          {formatTime(time)} / {formatTime(endTime)}
        </span>
      }
    >
      <ol class="fl-stretches" style={{ '--now': percent(time) }}>
        {stretches.slice(first, first + SHOWN_ROWS).map((stretch) => {
          const { from, to, kind, label } = stretch;
          const ended = to && to.index <= index ? outcomeOf(stretch) : undefined;
          const until = to?.time ?? endTime;
          return (
            <li key={from.index} data-kind={kind} data-tone={ended?.tone}>
              <button type="button" onClick={() => goTo(from.index)}>
                <span>{label}</span>
                <span class="fl-track">
                  <i style={{ left: percent(from.time), width: percent(until - from.time) }} />
                  {from.index <= index && (
                    <i
                      data-done
                      style={{ left: percent(from.time), width: percent(Math.min(time, until) - from.time) }}
                    />
                  )}
                </span>
                <small>{ended?.text}</small>
              </button>
            </li>
          );
        })}
      </ol>
    </Pane>
  );
}
