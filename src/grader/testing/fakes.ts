/** The fake dependencies of one run of a sweep. */
import type { Fake, FakeCall, SweepRun } from './api.d.ts';
import { intercept } from './intercept.ts';

/** One call of a run, known by its name and by how many calls of that name it completes. */
export interface FaultTarget {
  name: string;
  occurrence: number;
  isAsync: boolean;
}

export interface Fakes extends Pick<SweepRun, 'calls' | 'fault'> {
  fake: Fake;
  targets: FaultTarget[];
}

type Method = (...args: unknown[]) => unknown;

const wrapped = new WeakSet<object>();

export function createFakes(failing: FaultTarget | undefined, makeError: (name: string) => unknown): Fakes {
  const counts = new Map<string, number>();

  function invoke(name: string, args: unknown[], proceed: () => unknown): unknown {
    const target = { name, occurrence: (counts.get(name) ?? 0) + 1, isAsync: false };
    const call: FakeCall = { name, args, failed: false };
    const failWith = (error: unknown): never => {
      call.failed = true;
      throw error;
    };
    counts.set(name, target.occurrence);
    fakes.targets.push(target);
    fakes.calls.push(call);

    if (failing?.name === name && failing.occurrence === target.occurrence) {
      const error = makeError(name);
      fakes.fault = { name, occurrence: target.occurrence, error };
      call.failed = true;
      return failing.isAsync ? Promise.reject(error) : failWith(error);
    }
    try {
      const result = proceed();
      target.isAsync = result instanceof Promise;
      return result instanceof Promise ? result.catch(failWith) : result;
    } catch (error) {
      return failWith(error);
    }
  }

  function wrap(name: string, method: Method, receiver?: object): Method {
    const wrapper = intercept(receiver ? method.bind(receiver) : method, (proceed, args) =>
      invoke(name, args, proceed),
    );
    wrapped.add(wrapper);
    return wrapper;
  }

  function wrapMethods(name: string, dependency: object): object {
    const wrappers = new Map<unknown, Method>();
    // The methods of a class may use private fields, which a proxy does not have.
    const receiver = Object.getPrototypeOf(dependency) === Object.prototype ? undefined : dependency;
    return new Proxy(dependency, {
      get(target, key) {
        const member = Reflect.get(target, key) as Method;
        if (typeof member !== 'function' || key in Object.prototype || wrapped.has(member)) return member;
        if (typeof key === 'symbol') return receiver ? member.bind(receiver) : member;
        if (!wrappers.has(key)) wrappers.set(key, wrap(`${name}.${key}`, member, receiver));
        return wrappers.get(key);
      },
    });
  }

  const fake = (name: string, dependency: object): object =>
    typeof dependency === 'function' ? wrap(name, dependency as Method) : wrapMethods(name, dependency);
  const fakes: Fakes = { fake: fake as Fake, targets: [], calls: [], fault: undefined };
  return fakes;
}
