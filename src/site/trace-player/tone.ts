import type { Step } from '../../tracer/types.ts';

export type Tone = 'error' | 'ok' | 'warn' | 'plain';

/** Rust while an error travels, green where it is caught, amber where `finally` has a say. */
export function toneOf({ kind, sentence, flight }: Step): Tone {
  if (kind === 'catch' || sentence.key === 'step.call.handler' || sentence.key === 'step.end.passed')
    return 'ok';
  if (/^(finally|proceed|override)$/.test(kind) || sentence.key.startsWith('step.cut')) return 'warn';
  if (kind === 'end') return sentence.key === 'step.end' ? 'plain' : 'error';
  return /^(throw|unwind|reject|unhandled)$/.test(kind) || flight?.state === 'rejected' ? 'error' : 'plain';
}
