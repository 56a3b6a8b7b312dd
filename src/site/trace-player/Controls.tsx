import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { isThrow } from '../../tracer/readings.ts';
import type { Step } from '../../tracer/types.ts';
import { say } from './text.tsx';
import { toneOf, type Tone } from './tone.ts';
import type { Playback } from './use-playback.ts';

const MARK_PLACES = 120;

const icons = {
  restart: 'M4 3.5v9M12 3.5 7.5 8l4.5 4.5',
  back: 'M10 3.5 5.5 8l4.5 4.5',
  step: 'M6 3.5 10.5 8 6 12.5',
  play: 'M5 3.2v9.6l8-4.8z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  nextThrow: 'M9 1.8 3.6 9H8l-1 5.2L12.4 7H8z',
};

interface ButtonProps {
  name: keyof typeof icons;
  look?: string;
  hasText?: boolean;
  isOff?: boolean;
  onPress(): void;
}

/** Never `disabled`, which would drop the focus at either end of the run. */
function Button({ name, look = 'quiet', hasText, isOff, onPress }: ButtonProps): VNode {
  const label = say(`player.${name}`);
  return (
    <button
      type="button"
      class={`fl-button ${look}`}
      data-control={name}
      title={hasText ? undefined : label}
      aria-disabled={isOff}
      onClick={() => isOff || onPress()}
    >
      <svg class="fl-icon" viewBox="0 0 16 16" aria-hidden="true">
        <path d={icons[name]} />
      </svg>
      <span class={hasText ? undefined : 'sr-only'}>{label}</span>
    </button>
  );
}

/** Where along the slider errors travel and are caught. A long run shares each place among several steps. */
function marksOf(steps: Step[]): VNode[] {
  const marks = new Map<number, { tone: Tone; at: number }>();
  steps.forEach((step, index) => {
    const [tone, at] = [toneOf(step), index / Math.max(steps.length - 1, 1)];
    const place = Math.round(at * MARK_PLACES);
    if (tone !== 'plain' && !marks.has(place)) marks.set(place, { tone, at });
  });
  return [...marks.values()].map(({ tone, at }) => <i data-tone={tone} style={{ left: `${at * 100}%` }} />);
}

export function Controls({ steps, playback }: { steps: Step[]; playback: Playback }): VNode {
  const { index, isPlaying, goTo, moveBy, togglePlay } = playback;
  const last = steps.length - 1;
  const marks = useMemo(() => marksOf(steps), [steps]);
  const nextThrow = steps.findIndex((step, at) => at > index && isThrow(step));
  const position = say('player.position', {
    number: index + 1,
    total: steps.length,
    line: steps[index]?.line ?? 1,
  });
  return (
    <div class="fl-player-controls">
      <div>
        <Button name="restart" isOff={index === 0} onPress={() => goTo(0)} />
        <Button name="back" isOff={index === 0} onPress={() => moveBy(-1)} />
        <Button name="step" look="primary" hasText isOff={index === last} onPress={() => moveBy(1)} />
        <Button name={isPlaying ? 'pause' : 'play'} onPress={togglePlay} />
      </div>
      <Button name="nextThrow" hasText isOff={nextThrow < 0} onPress={() => goTo(nextThrow)} />
      <div class="fl-player-scrub">
        <div style={{ '--done': `${(index / Math.max(last, 1)) * 100}%` }}>
          <span aria-hidden="true">{marks}</span>
          <input
            type="range"
            min={0}
            max={last}
            value={index}
            aria-label={say('player.slider')}
            aria-valuetext={position}
            onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
          />
        </div>
        <span aria-hidden="true" style={{ minWidth: `${String(steps.length).length * 2 + 3}ch` }}>
          {index + 1} / {steps.length}
        </span>
      </div>
    </div>
  );
}
