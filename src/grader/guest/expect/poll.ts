import { util } from 'chai';
import { RuleError } from '../errors.ts';
import { onTestFinished } from '../runner/test-hooks.ts';
import type { Test } from '../runner/tasks.ts';
import { waitFor, type WaitOptions } from '../vi/wait-for.ts';

type Start = (value: unknown, message?: string) => Chai.Assertion;

/** `expect.poll(read).toBe(…)`: asserts on a fresh reading until the assertion holds. */
export const createPoll =
  (start: Start) =>
  (read: () => unknown, options: WaitOptions = {}): unknown => {
    const assertion = start(null, options.message);
    util.flag(assertion, 'poll', true);

    const poll = (name: string, matcher: (...args: unknown[]) => unknown, args: unknown[]): object => {
      let polling: Promise<unknown> | undefined;
      const check = async (): Promise<unknown> => {
        util.flag(assertion, 'object', await read());
        return matcher.apply(assertion, args);
      };
      const started = (): Promise<unknown> =>
        (polling ??= waitFor(check, { ...options, message: undefined }));
      const requireAwaited = (): void => {
        if (!polling) throw new RuleError(`expect.poll(…).${name}() was not awaited, so it never ran.`);
      };
      onTestFinished(requireAwaited, undefined, util.flag(assertion, 'vitest-test') as Test | undefined);
      return {
        then: (...handlers: []) => started().then(...handlers),
        catch: (...handlers: []) => started().catch(...handlers),
        finally: (...handlers: []) => started().finally(...handlers),
      };
    };

    const proxy: object = new Proxy(assertion, {
      get(target, key: string) {
        const member: unknown = Reflect.get(target, key);
        if (typeof member !== 'function') return typeof member === 'object' ? proxy : member;
        return (...args: unknown[]) => poll(key, member as () => unknown, args);
      },
    });
    return proxy;
  };
