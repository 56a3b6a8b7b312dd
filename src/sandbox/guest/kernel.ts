import { afterMicrotasks, announce, observe } from './activity.ts';
import { bridge, classOf, expose, harmlessGetters, peek } from './bridge.ts';
import { inspect, views } from './console/inspect.ts';
import { currentFrames, framesOf, isEngineError, throwPosition } from './errors/stack.ts';
import { concludeUncaught, runCallback } from './errors/uncaught.ts';
import { hooks } from './hooks.ts';
import { advanceClock, cancelTask, nextTaskDue, now, queueTask, taskCount } from './loop.ts';
import { bodyOf } from './web/body.ts';
import { platform } from './web/platform.ts';
import { setNetwork } from './web/network.ts';
import { pendingTimers, startTimer } from './web/timers.ts';

const definitions = new Map<string, unknown>();
const newDefinitions: { name: string; exports?: string[] }[] = [];

/** What the runtime offers to extensions. No program can reach it. */
export const kernel = {
  callHost: bridge.callHost,
  promiseState: bridge.promiseState,
  promiseResult: bridge.promiseResult,
  classOf,
  expose,
  observe,
  announce,
  afterMicrotasks,
  peek,
  harmlessGetters,
  inspect,
  framesOf,
  currentFrames,
  isEngineError,
  throwPosition,
  now,
  advanceClock,
  /** A task of the extension's own: it is not a timer, and is not announced. */
  queueTask,
  cancelTask,
  nextTaskDue,
  pendingTimers,
  setNetwork,
  platform,
  hooks,
  views,
  bodyOf,
  taskCount,
  startTimer,
  runCallback,
  concludeUncaught,
  runMicrotasks: bridge.runMicrotasks,
  /** What one extension leaves for those that are installed after it. */
  shared: {} as Record<string, unknown>,

  /** Makes `import { … } from name` work. Call it while the extension loads. */
  defineModule(name: string, exports: object): void {
    definitions.set(name, exports);
    newDefinitions.push({ name, exports: Object.keys(exports) });
  },

  /** Declares a global constant that is not a property of `globalThis`, for the code that a source pass inserts. */
  defineBinding(name: string, value: unknown): void {
    definitions.set(name, value);
    newDefinitions.push({ name });
  },
};

export type Kernel = typeof kernel;

expose({
  kernel: () => kernel,
  takeDefinitions: () => newDefinitions.splice(0),
  definition: (name: string) => definitions.get(name),
});
