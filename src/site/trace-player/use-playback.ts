import { useEffect, useState } from 'preact/hooks';
import type { Step } from '../../tracer/types.ts';
import { toneOf } from './tone.ts';

const STEP_MS = 800;
const NOTABLE_STEP_MS = 1500;

export interface Playback {
  index: number;
  isPlaying: boolean;
  /** Moves, and pauses. */
  goTo(index: number): void;
  moveBy(count: number): void;
  togglePlay(): void;
}

export function usePlayback(steps: Step[], opensAt = 0): Playback {
  const last = steps.length - 1;
  const [index, setIndex] = useState(opensAt);
  const [wantsToPlay, setWantsToPlay] = useState(false);
  const isPlaying = wantsToPlay && index < last;
  const move = (to: (from: number) => number): void => {
    setWantsToPlay(false);
    setIndex((from) => Math.min(Math.max(to(from), 0), last));
  };

  useEffect(() => {
    if (!isPlaying) return undefined;
    const pause = toneOf(steps[index] as Step) === 'plain' ? STEP_MS : NOTABLE_STEP_MS;
    const timer = setTimeout(() => setIndex(index + 1), pause);
    return () => clearTimeout(timer);
  }, [isPlaying, index]);

  return {
    index,
    isPlaying,
    goTo: (to) => move(() => to),
    moveBy: (count) => move((from) => from + count),
    togglePlay() {
      if (index === last) setIndex(0);
      setWantsToPlay(!isPlaying);
    },
  };
}
