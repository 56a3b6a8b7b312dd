/** The `node` runtime. Beside a page it only adds: the page keeps its globals, its ordering and its error reports. */
import { kernel } from '../../guest/extension.ts';
import type { Environment, Files } from '../../types.ts';
import { Buffer } from './buffer.ts';
import { createRequire, explainMissingCommonJs, exposeCommonJs, withModuleCode } from './commonjs.ts';
import { fs } from './fs/fs.ts';
import { serve } from './http/serve-fetch.ts';
import { hasTicks, runTicks, waitForFirstTimers } from './loop.ts';
import { modules } from './modules.ts';
import { path } from './path.ts';
import { ending, shouldContinue } from './process/exit.ts';
import { process, useEnvironment } from './process/process.ts';
import { flushOutput, useNodeConsole } from './process/stdio.ts';
import {
  offerEscapesToListeners,
  processRejections,
  takeUncaught,
  trackRejections,
} from './process/uncaught.ts';
import type { NodeRuntime } from './shared.ts';
import { timers } from './timers.ts';
import { showWebObjects, useNodeWebApis } from './web.ts';

const { hooks } = kernel;
const { queueMicrotask } = globalThis;
const globals = { ...timers, process, Buffer, global: globalThis };
let isBesidePage = false;

/** Node's checkpoint: ticks and microtasks take turns until both have run out, and only then are rejections judged. */
hooks.afterMicrotasks = () => {
  while (hasTicks() || processRejections()) {
    runTicks();
    kernel.runMicrotasks();
  }
  // No process ends here, and nothing else would show an unfinished line.
  if (!hooks.shouldContinue) flushOutput();
};
hooks.serve = serve;

/** An error in an ES module's own body rejects its promise. Node reports it as uncaught, from a rejection. */
function watchModule(evaluation: Promise<unknown>): void {
  ending.entry = evaluation;
  evaluation.catch((reason: unknown) => {
    explainMissingCommonJs(reason);
    hooks.takeUncaught = (uncaught) => {
      hooks.takeUncaught = takeUncaught;
      takeUncaught(uncaught, 'unhandledRejection');
    };
    kernel.runCallback(() => {
      throw reason;
    });
  });
}

function becomeProcess(file: string, isModule: boolean): void {
  Object.assign(hooks, { takeUncaught, shouldContinue });
  trackRejections();
  kernel.expose({ moduleStarted: watchModule });
  if (isModule) return;
  exposeCommonJs(file);
  waitForFirstTimers();
  // A script's ticks go before its promises, so they take the first place in that queue.
  queueMicrotask(runTicks);
}

kernel.expose({
  'start-node'({ runtime }: Environment): void {
    isBesidePage = runtime === 'page';
    if (isBesidePage) return void Object.assign(globalThis, { process, Buffer });
    Object.assign(globalThis, globals);
    Object.assign(hooks, { hasExactTimers: true, hasLateStackHeaders: true });
    useNodeWebApis();
    useNodeConsole();
  },

  /** For a program that is run or traced. Under the test runner there is no entry, and no file is on the disk. */
  beginNodeEntry(file: string, isModule: boolean, files: Files): void {
    process.argv.push(path.resolve(file));
    for (const [name, source] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(name), { recursive: true });
      fs.writeFileSync(name, source);
    }
    if (!isBesidePage) becomeProcess(file, isModule);
    else if (!isModule) exposeCommonJs(file);
  },

  makeError: (type: string, message: string) =>
    withModuleCode(type === 'SyntaxError' ? SyntaxError : TypeError, message),
});

kernel.shared.node = {
  modules,
  globals,
  runUnderTests(host) {
    // Vitest's globals are Node's, also in a test of a page.
    if (isBesidePage)
      Object.assign(globalThis, {
        global: globalThis,
        setImmediate: timers.setImmediate,
        clearImmediate: timers.clearImmediate,
      });
    Object.assign(globalThis, { require: createRequire(path.resolve('test.js')) });
    useEnvironment(host.environment);
    Object.assign(process, { exit: host.exit, reallyExit: host.exit });
    offerEscapesToListeners(host);
  },
} satisfies NodeRuntime;

showWebObjects();
for (const [name, module] of Object.entries(modules)) {
  const exports = { ...(module as object), default: module };
  for (const specifier of [name, `node:${name}`]) kernel.defineModule(specifier, exports);
}
