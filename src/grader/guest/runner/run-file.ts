/** What the host asks for: load a test file, then run all its tests or one. */
import { config } from 'chai';
import { kernel } from '../../../sandbox/guest/extension.ts';
import type { FileSettings } from '../../protocol.ts';
import { drain, settle } from '../../testing/event-loop.ts';
import { distrustAnswer } from '../expect/distrust.ts';
import { installNodeGlobals, joinNodeRuntime } from '../node-globals.ts';
import { restartStory, startStory } from '../story/recorder.ts';
import { collectSuites } from './declare.ts';
import { fileScope } from './fixtures.ts';
import { callPlain, runTearDown } from './hooks.ts';
import { runSuite } from './run-suite.ts';
import { failOutsideTests, root, send, state } from './state.ts';
import { resolveModes, testsIn, type Test } from './tasks.ts';
import { guarded } from './waits.ts';

/** About as long as Vitest's worker outlives a file, and can still see an error. */
const LINGER_MS = 100;

/** Vitest cuts values in messages at 40 characters, which is little for someone who cannot read the test. */
const LEARNERS_VALUE_WIDTH = 100;

let tests: Test[] = [];

function inBackground(where: string, work: () => Promise<void>): void {
  void work()
    .catch((error: unknown) => failOutsideTests(where, error))
    .then(() => send({ type: 'finished' }));
}

export function collect(settings: FileSettings): void {
  state.settings = settings;
  if (settings.answer) {
    distrustAnswer();
    config.truncateThreshold = LEARNERS_VALUE_WIDTH;
  }
  if (settings.story) startStory(settings.story);
  if (!joinNodeRuntime() && settings.hasNodeGlobals) installNodeGlobals();
  inBackground('', async () => {
    await guarded(import(settings.file), 'file');
    await guarded(collectSuites(root), 'file');
    state.collecting = undefined;
    resolveModes(root);
    tests = testsIn(root);
    tests.forEach((test, index) => (test.index = index));
    // A trial call at the end of an answer must be over before a test starts counting requests and waits.
    await (settings.answer ? drain(kernel) : settle(kernel));
    send({
      type: 'collected',
      tests: tests.map(({ fullTestName, mode }) => ({ name: fullTestName, isSkipped: mode !== 'run' })),
    });
  });
}

export function runTests(only?: number): void {
  state.isIsolated = only !== undefined;
  restartStory();
  if (state.isIsolated) for (const test of tests) if (test.index !== only) test.mode = 'skip';
  inBackground('', async () => {
    await runSuite(root);
    await runTearDown(
      fileScope.teardowns.map((fn) => ({ fn })),
      callPlain,
    );
    await (state.isIsolated ? settle(kernel) : drain(kernel, LINGER_MS));
  });
}
