import type { VNode } from 'preact';
import type { Flight } from '../../tracer/types.ts';
import { Pane } from './Pane.tsx';
import { say } from './text.tsx';

/** The error, its causes, and each stop on its way so far. */
export function FlightPane({ flight }: { flight: Flight | undefined }): VNode {
  const state = flight && (
    <span class="fl-flight-state" data-state={flight.state}>
      {say(`flight.${flight.state}`)}
    </span>
  );
  return (
    <Pane name="error" title={say('player.error')} aside={state} empty={say('player.error.none')}>
      {flight && (
        <div class="fl-flight" data-state={flight.state}>
          <samp>{flight.text}</samp>
          {flight.causes.map((cause) => (
            <p class="fl-caused-by">
              {say('player.cause')} <samp>{cause}</samp>
            </p>
          ))}
          <ol class="fl-hops">
            {flight.hops.map(({ kind, name, line }, index) => (
              <li data-hop={kind}>
                <b>
                  {index === 0 && kind === 'thrown' && flight.builtin
                    ? say('hop.builtin', { builtin: flight.builtin })
                    : say(`hop.${kind}`)}
                </b>{' '}
                {name && (
                  <code>
                    {name}:{line}
                  </code>
                )}
              </li>
            ))}
          </ol>
        </div>
      )}
    </Pane>
  );
}
