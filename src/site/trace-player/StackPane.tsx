import type { VNode } from 'preact';
import type { Call, Step } from '../../tracer/types.ts';
import { Pane } from './Pane.tsx';
import { say } from './text.tsx';

const SHOWN_CALLS = 12;

/** The calls that the error has just taken off the stack, innermost first. They stay in sight, struck out. */
function unwoundCalls({ flight, kind }: Step): Call[] {
  if (!flight || (kind !== 'catch' && kind !== 'unwind' && kind !== 'unhandled')) return [];
  const thrownAt = flight.hops.findLastIndex((hop) => /thrown|awaited/.test(hop.kind));
  const since = thrownAt < 0 ? [] : flight.hops.slice(thrownAt);
  return since.filter((hop) => hop.kind === 'unwound' || (hop.kind === 'rejected' && kind === 'unwind'));
}

export function StackPane({ step }: { step: Step }): VNode {
  const unwound = unwoundCalls(step).slice(-4);
  const live = (step.kind === 'unwind' ? step.stack.slice(0, -1) : step.stack).toReversed();
  return (
    <Pane name="stack" title={say('player.stack')} empty={say('player.stack.empty')}>
      {unwound.length + live.length > 0 && (
        <ol class="fl-calls">
          {unwound.map(({ name }) => (
            <li data-unwound>
              <s>{name}</s> <small>{say('player.stack.unwound')}</small>
            </li>
          ))}
          {live.slice(0, SHOWN_CALLS).map(({ name, line }, index) => (
            <li data-running={(index === 0 && step.kind !== 'unwind') || undefined}>
              <span>{name}</span> <small>{say('player.line', { line })}</small>
            </li>
          ))}
          {live.length > SHOWN_CALLS && (
            <li>
              <small>{say('player.more', { count: live.length - SHOWN_CALLS })}</small>
            </li>
          )}
        </ol>
      )}
    </Pane>
  );
}
