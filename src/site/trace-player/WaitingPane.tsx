import type { VNode } from 'preact';
import type { Step } from '../../tracer/types.ts';
import { formatTime } from '../shared-ui/console-html.ts';
import { Pane } from './Pane.tsx';
import { say } from './text.tsx';

export function WaitingPane({ step: { waiting, waitingCount } }: { step: Step }): VNode {
  return (
    <Pane name="waiting" title={say('player.waiting')} empty={say('player.waiting.none')}>
      {waiting.length > 0 && (
        <ul class="fl-waits">
          {waiting.map(({ kind, label, line, due = 0 }) => (
            <li data-kind={kind}>
              <span>{label}</span> <small>{say(`wait.${kind}`, { line, time: formatTime(due) })}</small>
            </li>
          ))}
          {waitingCount > waiting.length && (
            <li>
              <small>{say('player.more', { count: waitingCount - waiting.length })}</small>
            </li>
          )}
        </ul>
      )}
    </Pane>
  );
}
