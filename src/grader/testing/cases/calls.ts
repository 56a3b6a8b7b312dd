/** Calls the answer, and observes how each call ends. */
import type { Call, Outcome } from '../api.d.ts';
import type { Shape } from './recording.ts';
import type { Round } from './round.ts';

type Procedure = (...args: unknown[]) => unknown;

const { stringify } = JSON;

const isData = (shape: Shape): boolean =>
  Array.isArray(shape) && (shape[0] === 'list' || shape[0] === 'object');

function observeCall(
  round: Round,
  name: string,
  args: unknown[],
  start: () => unknown,
): Outcome | Promise<Outcome> {
  const { shapes, options, lastLooks, platform } = round.stage;
  const nth = round.count(`call ${name}`);
  const before = args.map((arg) => shapes.ofArgument(arg));
  for (const arg of args) shapes.lend(arg);
  let hasEnded = false;

  const observeChange = (kind: 'changed-argument' | 'changed-result', value: unknown, was: Shape): void => {
    const now = !isData(was)
      ? was
      : kind === 'changed-argument'
        ? shapes.ofArgument(value)
        : shapes.of(value);
    if (now !== was && stringify(now) !== stringify(was)) round.observe(kind, name, nth, ['list', was, now]);
  };
  const end = (how: string, value: unknown): Outcome => {
    const failed = how === 'threw' || how === 'rejected';
    if (failed) platform.generated.refuseCrash(value);
    const compared = options.result ? options.result(value, { name, failed }) : value;
    const shape = shapes.of(compared);
    hasEnded = true;
    round.happened(`${name} ends`);
    round.observe('ending', name, nth, ['list', how, shape]);
    if (round.checks('identity') && shapes.isLent(value)) round.observe('identity', name, nth, true);
    round.observeTime('ending-time', name, nth);
    if (options.mayChange !== true) {
      before.forEach((was, index) => observeChange('changed-argument', args[index], was));
      if (isData(shape)) lastLooks.push(() => observeChange('changed-result', compared, shape));
      if (isData(shape)) round.stage.results.push(value);
    }
    return failed ? { ok: false, error: value } : { ok: true, value };
  };

  let result: unknown;
  try {
    result = start();
  } catch (error) {
    return end('threw', error);
  }
  if (!(result instanceof Promise)) return end('returned', result);
  lastLooks.push(() => hasEnded || round.observe('ending', name, nth, ['list', 'pending']));
  return (async () => {
    let value: unknown;
    try {
      value = await result;
    } catch (error) {
      return end('rejected', error);
    }
    return end('fulfilled', value);
  })();
}

export function createCall(round: Round): Call {
  const { told } = round.stage.platform;
  // A right answer may name its functions as it likes, so the name must not come from the function.
  const call = (name: string, fn: Procedure, ...args: unknown[]): unknown => {
    if (typeof name !== 'string')
      throw new TypeError(`call needs a name first, as in call('save', save, note).`);
    return observeCall(round, name, args, () => told(name, fn)(...args));
  };
  return Object.assign(call, {
    method: (object: Record<string, Procedure>, name: string, ...args: unknown[]) =>
      observeCall(round, name, args, () => {
        if (typeof object[name] !== 'function') throw new TypeError(`There is no method named ${name}.`);
        return told(name, object[name]).apply(object, args);
      }),
    new: (name: string, Class: Procedure, ...args: unknown[]) =>
      observeCall(round, `new ${name}`, args, () => Reflect.construct(told(name, Class), args)),
  }) as Call;
}
