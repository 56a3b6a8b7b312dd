/** One test with its hooks, in Vitest's order. */
import { clearAllMocks } from '@vitest/spy';
import { kernel } from '../../../sandbox/guest/extension.ts';
import { drain, settle } from '../../testing/event-loop.ts';
import { RuleError, SkipSignal, TimeoutError, EscapedError } from '../errors.ts';
import { checkAssertionCount, expect, resetAssertionCount } from '../expect/expect.ts';
import { stubbedGlobalCount } from '../vi/stubs.ts';
import { createContext } from './context.ts';
import { createScope, namesWanted, setUpFixtures } from './fixtures.ts';
import { callPlain, runAround, runSetUp, runTearDown, type CallHook } from './hooks.ts';
import { refuseReplacedMembers } from './replaced-members.ts';
import { fail, sendResult, state } from './state.ts';
import { suitesAround, type Callback, type Hook, type HookName, type Test } from './tasks.ts';
import { guarded } from './waits.ts';

const asHooks = (fns: Callback[] = []): Hook[] => fns.map((fn) => ({ fn }));

async function awaitAssertions(test: Test): Promise<void> {
  const results = await Promise.allSettled(test.promises ?? []);
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

async function attempt(test: Test): Promise<void> {
  const suites = suitesAround(test);
  const hooks = (name: HookName): Hook[] => suites.flatMap((suite) => suite.hooks[name]);
  const made = createContext(test);
  const { context } = made;
  const fixtures = new Map(
    [test.options.fixtures ?? [], ...suites.map((suite) => suite.overrides)].flatMap((each) => [...each]),
  );
  const scope = createScope();
  const cleanups: Hook[] = [];

  const provide = async (fn: Callback, position?: number): Promise<void> =>
    void (await guarded(setUpFixtures(fixtures, namesWanted(fn, position), context, scope), 'hook'));
  const call: CallHook = async ({ fn, timeout }) => {
    if (fixtures.size > 0) await provide(fn);
    return guarded(fn(context, test.suite), 'hook', timeout);
  };
  const step = async (work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      if (error instanceof TimeoutError) made.controller?.abort(error);
      if (error instanceof SkipSignal) test.result.state = 'skip';
      else fail(test, error);
    }
  };

  const runBody = async (): Promise<void> => {
    clearAllMocks();
    resetAssertionCount(test);
    await runSetUp(hooks('beforeEach'), call, cleanups);
    if (fixtures.size > 0 && test.signature) await provide(...test.signature);
    const { fn } = test;
    await guarded(fn?.(context), 'test', test.options.timeout);
    if (test.promises?.length) await guarded(awaitAssertions(test), 'test', test.options.timeout);
    checkAssertionCount(made.localExpect ?? expect);
    if (state.settings.answer) refuseReplacedMembers(state.settings.answer);
    if (test.result.state === 'run') test.result.state = 'pass';
  };
  const runWithHooks = async (): Promise<void> => {
    await step(runBody);
    const stubCount = stubbedGlobalCount();
    await step(async () => {
      await runTearDown(hooks('afterEach'), call);
      await runTearDown(cleanups, callPlain);
      await runTearDown(asHooks(scope.teardowns), callPlain);
    });
    for (const fn of test.onFinished?.toReversed() ?? []) await step(() => guarded(fn(context), 'hook'));
    // Leftover work cannot be judged once the globals that it needs are gone, nor while other tests may need it.
    const mayDrain = state.hasInstantWaits || (state.isIsolated && stubbedGlobalCount() >= stubCount);
    await (mayDrain && test.result.state === 'pass' ? drain(kernel) : settle(kernel));
    if (test.result.state !== 'fail') return;
    for (const fn of test.onFailed?.toReversed() ?? []) await step(() => guarded(fn(context), 'hook'));
  };

  Object.assign(test, { result: { state: 'run', errors: [] }, promises: [], onFinished: [], onFailed: [] });
  await step(() => runAround(hooks('aroundEach'), [context, test.suite], runWithHooks));
  for (const cleanup of state.cleanups.splice(0).reverse()) cleanup();
}

/** `test.fails` expects the test's own failure. It excuses no escaped error and nothing unsupported. */
function invertResult(test: Test): void {
  const { result } = test;
  if (result.state === 'pass') return fail(test, new RuleError('Expect test to fail'));
  const isExcused = (error: unknown): boolean =>
    error instanceof TimeoutError || !(error instanceof EscapedError || error instanceof RuleError);
  result.errors = result.errors.filter((error) => !isExcused(error));
  if (result.state === 'fail' && result.errors.length === 0) result.state = 'pass';
}

export async function runTest(test: Test): Promise<void> {
  const { retry = 0, repeats = 0, fails } = test.options;
  const retries = typeof retry === 'number' ? retry : (retry.count ?? 0);
  state.test = test;
  for (let repeat = 0; repeat <= repeats && /run|pass/.test(test.result.state); repeat++) {
    for (let tries = 0; tries === 0 || (tries <= retries && test.result.state === 'fail'); tries++) {
      await attempt(test);
      if (fails) invertResult(test);
    }
  }
  if (state.test === test) state.test = undefined;
  test.hasEnded = true;
  sendResult(test);
}
