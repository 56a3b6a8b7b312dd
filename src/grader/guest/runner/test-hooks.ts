/** The hooks that a test can add for itself. */
import { runningTest } from './state.ts';
import type { Callback } from './tasks.ts';

export const onTestFinished = (
  fn: Callback,
  _timeout?: number,
  test = runningTest('onTestFinished()'),
): void => void (test.onFinished ??= []).push(fn);

export const onTestFailed = (fn: Callback, _timeout?: number, test = runningTest('onTestFailed()')): void =>
  void (test.onFailed ??= []).push(fn);
