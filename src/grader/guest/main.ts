/** The extension that gives the sandbox `vitest` and `faultline/testing`. */
import * as chai from 'chai';
import { kernel } from '../../sandbox/guest/extension.ts';
import { STORY } from '../diagnosis/events.ts';
import { STAND_IN, type FileSettings } from '../protocol.ts';
import { createTesting } from '../testing/create.ts';
import { createExpect, expect } from './expect/expect.ts';
import { sandboxPlatform } from './platform.ts';
import { onTestFailed, onTestFinished } from './runner/test-hooks.ts';
import { describe, hooks, test } from './runner/declare.ts';
import { collect, runTests } from './runner/run-file.ts';
import { resume } from './runner/run-suite.ts';
import { unsupported } from './runner/state.ts';
import { giveUpWaiting } from './runner/waits.ts';
import { createStandIn } from './stand-ins.ts';
import { storyHooks } from './story/recorder.ts';
import { vi } from './vi/vi.ts';

/** Type assertions do nothing when a test runs, however they are chained. */
const expectTypeOf: unknown = new Proxy(() => {}, {
  get: (_, key) => (key === 'then' ? undefined : expectTypeOf),
  apply: () => expectTypeOf,
});

const testGlobals = {
  ...hooks,
  describe,
  suite: describe,
  test,
  it: test,
  onTestFailed,
  onTestFinished,
  expect,
  vi,
  vitest: vi,
  chai,
  assert: chai.assert,
  expectTypeOf,
  assertType: () => {},
};

kernel.defineModule('vitest', {
  ...testGlobals,
  createExpect,
  should: chai.should,
  inject: unsupported('inject'),
  recordArtifact: unsupported('recordArtifact'),
});
kernel.defineModule('faultline/testing', createTesting(sandboxPlatform));
kernel.defineBinding(STAND_IN, createStandIn);
kernel.defineBinding(STORY, storyHooks);
kernel.expose({
  collect(settings: FileSettings): void {
    // Many test suites turn on Vitest's `globals` option.
    if (settings.hasNodeGlobals) Object.assign(globalThis, testGlobals);
    collect(settings);
  },
  runTests,
  resume,
  giveUpWaiting,
});
