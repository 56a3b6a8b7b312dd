/** Animation frames and messages, on the virtual clock. */
import { kernel } from '../../../guest/extension.ts';
import { LIMITS } from '../../../limits.ts';
import { Backing } from '../binding/backing.ts';
import { defineInterface, windowFunctions } from '../binding/define.ts';
import { cloneData } from '../binding/failure.ts';
import { fire, queueBrowserTask } from '../events/fire.ts';

const { defineEventHandler, runCallback, runMicrotasks } = kernel.platform;
const { setTimeout, clearTimeout } = globalThis;
const FRAME_MS = 16;

const frameCallbacks = new Map<number, (time: number) => void>();
/** `count` is of the frames drawn, which the limit on timers also bounds. */
export const frames = { count: 0, lastId: 0, isQueued: false };

function drawFrame(): void {
  frames.isQueued = false;
  if (++frames.count > LIMITS.timerCallbacks && !kernel.hooks.hasEndlessTimers)
    return void kernel.callHost('outOfTimers', 'requestAnimationFrame');
  for (const [id, callback] of [...frameCallbacks]) {
    if (!frameCallbacks.delete(id)) continue;
    runCallback(() => callback(kernel.now()));
    runMicrotasks();
  }
}

function requestAnimationFrame(callback: (time: number) => void): number {
  if (!frames.isQueued) kernel.queueTask(drawFrame, FRAME_MS - (kernel.now() % FRAME_MS));
  frames.isQueued = true;
  frameCallbacks.set(++frames.lastId, callback);
  return frames.lastId;
}

class Port extends Backing {
  other: Port | undefined;
  /** Messages wait here until the port is started. */
  waiting: unknown[] | undefined = [];

  constructor() {
    super('MessagePort');
  }

  receive(data: unknown): void {
    if (this.waiting) this.waiting.push(data);
    else queueBrowserTask(() => fire(this, 'message', { data }, 'MessageEvent'));
  }

  start(): void {
    const { waiting = [] } = this;
    this.waiting = undefined;
    for (const data of waiting) this.receive(data);
  }
}

class Channel extends Backing {
  readonly ports = [new Port(), new Port()] as const;

  constructor() {
    super('MessageChannel');
    [this.ports[1].other, this.ports[0].other] = this.ports;
  }
}

function close(port: Port): void {
  if (port.other) port.other.other = undefined;
  port.other = undefined;
}

const handler = {};
defineEventHandler(handler, 'message');

defineInterface<Port>(
  'MessagePort',
  { parent: 'EventTarget' },
  {
    postMessage: ['any', (port, data: unknown) => port.other?.receive(cloneData(data))],
    start: ['', (port) => port.start()],
    close: ['', close],
    onmessage: {
      type: 'any',
      get: (port) => Reflect.get(handler, 'onmessage', port.object),
      set(port, listener: unknown) {
        Reflect.set(handler, 'onmessage', listener, port.object);
        port.start();
      },
    },
  },
);
defineInterface<Channel>(
  'MessageChannel',
  { construct: ['', () => new Channel()] },
  {
    port1: ({ ports }) => ports[0],
    port2: ({ ports }) => ports[1],
  },
);

function postMessage(message: unknown): void {
  const init = { data: cloneData(message), origin: location.origin, source: globalThis };
  queueBrowserTask(() => fire(globalThis, 'message', init, 'MessageEvent'));
}

windowFunctions({
  requestAnimationFrame: ['Function', requestAnimationFrame],
  cancelAnimationFrame: ['integer', (id: number) => void frameCallbacks.delete(id)],
  requestIdleCallback: [
    'Function',
    (callback: (deadline: object) => void) =>
      setTimeout(callback, 1, { didTimeout: false, timeRemaining: () => 50 }),
  ],
  cancelIdleCallback: ['integer', (id: number) => clearTimeout(id)],
  postMessage: ['any', postMessage],
});
