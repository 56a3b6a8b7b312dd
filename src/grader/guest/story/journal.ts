/** Sends the events of a story to the host as they happen, so that a test which meets a limit still has one. */
import { kernel } from '../../../sandbox/guest/extension.ts';
import { isReactProbing } from '../../../sandbox/guest/react-probe.ts';
import type { StoryEvent, StorySettings } from '../../diagnosis/events.ts';

type Untimed<Event> = Event extends unknown ? Omit<Event, 'time'> : never;

const MAX_EVENTS = 400;
const { stringify } = JSON;

export const journal = {
  /** Set only while a story is being recorded. */
  settings: undefined as StorySettings | undefined,
  count: 0,
  startedAt: 0,
  /** Showing a value may run its getters, which is no part of the story. */
  isShowing: false,
};

export const isRecording = (): boolean =>
  journal.settings !== undefined && !journal.isShowing && journal.count <= MAX_EVENTS && !isReactProbing();

export function note(makeEvent: () => Untimed<StoryEvent>): void {
  if (!isRecording()) return;
  journal.isShowing = true;
  try {
    const event = journal.count++ < MAX_EVENTS ? makeEvent() : { type: 'cut' };
    kernel.callHost('storyEvent', stringify({ ...event, time: kernel.now() - journal.startedAt }));
  } finally {
    journal.isShowing = false;
  }
}
