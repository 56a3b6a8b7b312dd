import { kernel } from '../../../sandbox/guest/extension.ts';
import type { FileSettings, RunnerEvent } from '../../protocol.ts';
import { RuleError, UnsupportedError } from '../errors.ts';
import { endStory } from '../story/recorder.ts';
import { describeFailure } from './describe-failure.ts';
import { createSuite, type Suite, type Test } from './tasks.ts';

const { stringify } = JSON;

export const root = createSuite('', 'run', {});

export const state = {
  settings: { file: '' } as FileSettings,
  /** The suite whose function is being run, while tests are collected. */
  collecting: root as Suite | undefined,
  test: undefined as Test | undefined,
  /** Only one test runs, so all that is left afterwards is its own. */
  isIsolated: false,
  /** Undone when the running test has ended and its leftover timers have run. */
  cleanups: [] as (() => void)[],
  /** Under `record()` waits take no real time in Vitest, so no timeout can pass. */
  hasInstantWaits: false,
};

/** As text, which crosses to the host much faster than objects do. */
export function send(event: RunnerEvent): void {
  kernel.callHost('runnerEvent', stringify(event));
}

export function runningTest(caller: string): Test {
  if (!state.test) throw new RuleError(`${caller} can only be called inside a test.`);
  return state.test;
}

export function sendResult({ index, result, caseIndex }: Test): void {
  const failure = result.state === 'fail' ? describeFailure(result.errors, state.settings.file) : undefined;
  send({
    type: 'result',
    index,
    isSkipped: result.state === 'skip',
    failure: failure && caseIndex !== undefined ? { ...failure, cases: [caseIndex] } : failure,
  });
}

export function failOutsideTests(where: string, error: unknown): void {
  send({ type: 'failure-outside-tests', where, failure: describeFailure([error], state.settings.file) });
}

export function fail(test: Test | undefined, error: unknown): void {
  if (!test) return failOutsideTests('', error);
  endStory(error);
  test.result.state = 'fail';
  test.result.errors.push(error);
  if (test.hasEnded) sendResult(test);
}

/** Fails the test before throwing, so that neither a `catch` nor `toThrow()` can hide the fault. */
export function refuse(error: RuleError): never {
  fail(state.test, error);
  throw error;
}

export const unsupported =
  (name: string, advice = '') =>
  (): never =>
    refuse(new UnsupportedError(`${name} is not supported in the Faultline sandbox. ${advice}`.trim()));
