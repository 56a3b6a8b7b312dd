import type { VNode } from 'preact';
import type { Exit, Step } from '../../tracer/types.ts';
import { Pane } from './Pane.tsx';
import { say } from './text.tsx';

function ExitRow({ exit, role }: { exit: Exit; role: 'pending' | 'overridden' }): VNode {
  return (
    <div data-exit={role}>
      <dt>{say(`player.${role}`)}</dt>
      <dd>
        {exit.kind} {exit.text}
      </dd>
    </div>
  );
}

/** The running call's variables, under the return or throw that a `finally` is holding up. */
export function ValuesPane({ step: { locals, pending, overridden } }: { step: Step }): VNode {
  return (
    <Pane name="values" title={say('player.values')} empty={say('player.values.none')}>
      {(pending || locals.length > 0) && (
        <dl class="fl-locals">
          {overridden && <ExitRow exit={overridden} role="overridden" />}
          {pending && <ExitRow exit={pending} role="pending" />}
          {locals.map(({ name, text, isOuter, isChanged }) => (
            <div data-changed={isChanged || undefined}>
              <dt>
                {name}
                {isOuter && <small> {say('player.values.outer')}</small>}
                {isChanged && <span class="sr-only"> {say('player.values.changed')}</span>}
              </dt>
              <dd>{text}</dd>
            </div>
          ))}
        </dl>
      )}
    </Pane>
  );
}
