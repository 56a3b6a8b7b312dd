/** Sends events to the host, which turns them into steps. */
import { kernel } from '../../sandbox/guest/extension.ts';
import { STOP, VALUE_SEPARATOR, type FrameEvents, type LoopEvents } from '../protocol.ts';
import { show } from './show.ts';

export interface GuestFrame {
  id: number;
  count: number;
  read(index: number): unknown;
  /** By point: the promise whose `then`, `catch` or `finally` is about to be called. */
  chaining?: Map<number, unknown>;
  /** The call is no part of what the program did. */
  isHidden: boolean;
}

type Event = keyof FrameEvents | keyof LoopEvents | 'enter';

const EVENTS_PER_ALLOWANCE = 50;
let sent = 0;
let depth = 0;
let isBusy = false;
let hasFailed = false;

export const isStackEmpty = (): boolean => depth === 0;

/** Does the recorder's work, unless the recording is over or the recorder itself is what called the program. */
export function record(work: () => void): void {
  if (isBusy || depth === STOP) return;
  isBusy = true;
  try {
    if (hasFailed) send('overflowed');
    else work();
  } catch {
    // Out of stack. The program must not see this, so the host hears of it once there is room again.
    hasFailed = true;
  } finally {
    isBusy = false;
  }
}

function readValue(frame: GuestFrame, index: number): string {
  try {
    return show(frame.read(index));
  } catch {
    // It is not initialised yet, so there is nothing to show.
    return '';
  }
}

function post(event: Event, frame: GuestFrame | undefined, args: unknown[]): void {
  let values = '';
  for (let index = 0; frame && index < frame.count; index++)
    values += readValue(frame, index) + VALUE_SEPARATOR;
  depth = kernel.callHost('trace', event, kernel.now(), frame?.id, values, ...args) as number;
  // The rest of the run is of no use: its output comes from a run without the recorder.
  if (depth === STOP) kernel.callHost('interrupted');
  else if (++sent % EVENTS_PER_ALLOWANCE === 0) kernel.callHost('renewAllowance');
}

export function send<Name extends keyof LoopEvents>(
  event: Name,
  ...args: Parameters<LoopEvents[Name]>
): void {
  post(event, undefined, args);
}

type Framed = FrameEvents & { enter(point: number): void };

export function sendFrom<Name extends keyof Framed>(
  frame: GuestFrame,
  event: Name,
  ...args: Parameters<Framed[Name]>
): void {
  if (!frame.isHidden) post(event, frame, args);
}
