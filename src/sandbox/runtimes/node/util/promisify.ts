import { codedError, requireFunction } from '../errors.ts';
import { nextTick } from '../loop.ts';

const custom = Symbol.for('nodejs.util.promisify.custom');

export const promisify = Object.assign(
  function promisify(original: unknown): unknown {
    requireFunction('original', original);
    if (custom in original) return original[custom];
    function promised(this: unknown, ...args: unknown[]): Promise<unknown> {
      return new Promise((resolve, reject) => {
        Reflect.apply(original as () => void, this, [
          ...args,
          (error: unknown, value: unknown) => (error ? reject(error) : resolve(value)),
        ]);
      });
    }
    return Object.defineProperties(promised, {
      name: { value: original.name },
      [custom]: { value: promised },
    });
  },
  { custom },
);

export function callbackify(original: unknown): unknown {
  requireFunction('original', original);
  function callbackified(this: unknown, ...args: unknown[]): void {
    const last = args.pop();
    requireFunction('last argument', last);
    const callback = last.bind(this);
    const falsy = (reason: unknown): Error =>
      codedError(Error, 'ERR_FALSY_VALUE_REJECTION', 'Promise was rejected with falsy value', { reason });
    (Reflect.apply(original as () => void, this, args) as unknown as Promise<unknown>).then(
      (value) => nextTick(callback, null, value),
      (reason: unknown) => nextTick(callback, reason || falsy(reason)),
    );
  }
  return Object.defineProperty(callbackified, 'name', { value: `${original.name}Callbackified` });
}
