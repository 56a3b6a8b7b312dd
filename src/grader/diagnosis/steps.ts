/** Turns the recorder's events into the steps that a learner reads. */
import type { StoryStep } from '../types.ts';
import type { StoryEvent } from './events.ts';

const MAX_STEPS = 40;

/** A sweep or a set of generated cases fails in its last round. */
export const sinceRestart = (events: StoryEvent[]): StoryEvent[] =>
  events.slice(events.findLastIndex(({ type }) => type === 'restart') + 1);

export function stepsOf(events: StoryEvent[]): StoryStep[] {
  const steps: StoryStep[] = [];
  const calls = new Map<number, StoryStep>();
  for (const event of sinceRestart(events)) {
    const { time } = event;
    if (event.type === 'call') {
      const step: StoryStep = { kind: `${event.by}-call`, text: event.text, line: event.line, time };
      // A generated case may call the answer through a function of its own, under the same name.
      const outer = [...calls].find(([, call]) => call === steps.at(-1) && isSameCall(call, step));
      if (outer && calls.delete(outer[0])) steps.pop();
      calls.set(event.id, step);
      steps.push(step);
    } else if (event.type === 'outcome') {
      const call = calls.get(event.id);
      calls.delete(event.id);
      if (!event.outcome) continue;
      // An outcome needs a step of its own only if something happened in between.
      if (call && call === steps.at(-1))
        call.outcome = { ...event.outcome, ...(time > call.time && { after: time - call.time }) };
      else if (call) {
        const kind = call.kind === 'test-call' ? 'test-call-ended' : 'answer-call-ended';
        steps.push({
          kind,
          text: withoutArguments(call.text),
          line: call.line,
          time,
          outcome: event.outcome,
        });
      }
    } else if (event.type === 'threw' || event.type === 'caught')
      steps.push({ kind: event.type, text: event.text, line: event.line, time });
    else if (event.type === 'slip') {
      const step: StoryStep = { kind: 'threw', text: event.heading, line: event.position.line, time };
      // React renders a component again before it gives up.
      if (JSON.stringify(step) !== JSON.stringify(steps.at(-1))) steps.push(step);
    } else if (event.type === 'timer') steps.push({ kind: 'timer', text: String(event.delay), time });
    else if (event.type === 'checked') steps.push({ kind: 'checked', text: event.text, time });
    else if (event.type === 'cut') steps.push({ kind: 'omitted', text: '', time });
  }
  if (steps.at(-1)?.kind !== 'omitted')
    for (const call of calls.values()) call.outcome = { how: 'pending', value: '' };
  return shortened(steps);
}

const methodOf = ({ text }: StoryStep): string | undefined => text.split('(')[0]?.split('.').at(-1);

const isSameCall = (outer: StoryStep, inner: StoryStep): boolean =>
  [outer, inner].every(({ kind }) => kind === 'test-call') &&
  outer.time === inner.time &&
  methodOf(outer) === methodOf(inner);

const withoutArguments = (call: string): string => call.replace(/\(.+\)$/s, '(…)');

/** Keeps how it began and how it ended. */
function shortened(steps: StoryStep[]): StoryStep[] {
  if (steps.length <= MAX_STEPS) return steps;
  const head = steps.slice(0, MAX_STEPS / 4);
  const gap: StoryStep = { kind: 'omitted', text: '', time: head.at(-1)?.time ?? 0 };
  return [...head, gap, ...steps.slice(head.length - MAX_STEPS)];
}
