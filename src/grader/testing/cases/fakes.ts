/** Fakes that fail, take time, need their `this` and return something, and whose calls are observed. */
import type { CaseFakes, FakeOptions } from '../api.d.ts';
import { checkFakeOptions } from './options.ts';
import type { Shape } from './recording.ts';
import type { Round } from './round.ts';

type Procedure = (...args: unknown[]) => unknown;

interface Identity {
  name: string;
  owner?: object;
}

const DELAYS = [10, 30, 70];
const SYNC_THROW_SHARE = 0.25;

/** What a fake gives when the task says nothing of its result. Code that passes it on is wrong. */
const UNASKED_RESULTS = [
  undefined,
  'done',
  true,
  false,
  0,
  Object.freeze({ ok: false, status: 'queued', id: 7 }),
];

const signalIn = (args: unknown[]): AbortSignal | undefined =>
  args
    .map((arg) =>
      arg instanceof AbortSignal ? arg : (arg as { signal?: unknown } | null | undefined)?.signal,
    )
    .find((signal) => signal instanceof AbortSignal);

/** Returns the function that observes each call, and gives its number. */
function callObserver(
  round: Round,
  identity: Identity,
  { compare = 'calls', args: project }: FakeOptions,
): (args: unknown[]) => number {
  const calls: Shape[] = [];
  let count = 0;
  if (compare === 'any-order')
    round.stage.lastLooks.push(() => round.observe('all-calls', identity.name, 1, ['list', ...calls]));
  if (compare === 'count') round.stage.lastLooks.push(() => round.observe('count', identity.name, 1, count));
  return (args) => {
    count++;
    if (compare === false || compare === 'count') return count;
    const shape = round.stage.shapes.of(project ? project(...(args as never[])) : args);
    if (!Array.isArray(shape) || shape[0] !== 'list')
      throw new TypeError(`The args option of ${identity.name} must return an array.`);
    if (compare === 'any-order') calls.push(shape);
    else {
      round.observe('call', identity.name, count, shape);
      round.observeTime('call-time', identity.name, count);
      round.happened(`${identity.name} is called`);
    }
    return count;
  };
}

export function createFakes(round: Round): Omit<CaseFakes, 'route'> {
  const { draws, any, stage } = round;
  const identities = new Map<unknown, Identity>();

  function create(isAsync: boolean, given: unknown[]): Procedure {
    const identity: Identity = { name: given.find((each) => typeof each === 'string') ?? '' };
    const implementation = given.find((each) => typeof each === 'function') as Procedure | undefined;
    const own = (given.find((each) => typeof each === 'object') ?? {}) as FakeOptions;
    checkFakeOptions(own);
    const isEasy = stage.options.level === 'easy';
    const {
      fails,
      throws = [],
      throwsOnly,
      nonErrors = !isEasy,
      throwsSync = !isEasy,
      delay,
      abortable,
      compare,
    } = { ...stage.options, ...own };
    const observe = callObserver(round, identity, own);
    // No two fakes take the same time, or the order of their calls would decide which settles first.
    const delays = delay === undefined ? DELAYS.map((each) => each + identities.size) : [delay].flat();

    function behave(self: unknown, args: unknown[]): unknown {
      const { name } = identity;
      const isFailing = draws.next() < (fails === undefined ? round.failureRate : Number(fails));
      draws.note(`${name} fails`, isFailing);
      let outcome: { value: unknown } | { error: unknown };
      try {
        if (isFailing)
          throw any.fault(`${name} failed`, throwsOnly ?? throws, throwsOnly !== undefined, nonErrors);
        outcome = {
          value: implementation ? implementation.apply(self, args) : draws.pick('result', UNASKED_RESULTS),
        };
      } catch (error) {
        stage.shapes.noteThrown(error);
        if (!isAsync || (isFailing && throwsSync && any.chance(SYNC_THROW_SHARE))) throw error;
        outcome = { error };
      }
      if ('value' in outcome) stage.shapes.lend(outcome.value);
      if (!isAsync) return (outcome as { value: unknown }).value;
      const wait = draws.pick(`${name} delay`, delays);
      const signal = abortable ? signalIn(args) : undefined;
      return new Promise((resolve, reject) => {
        if (signal?.aborted) return reject(signal.reason);
        signal?.addEventListener('abort', () => reject(signal.reason));
        if (wait === Infinity) return;
        round.later(() => {
          if ((compare ?? 'calls') === 'calls' && !signal?.aborted) round.happened(`${name} settles`);
          if ('error' in outcome) reject(outcome.error);
          else resolve(outcome.value);
        }, wait);
      });
    }

    function fake(this: unknown, ...args: unknown[]): unknown {
      const { name, owner } = identity;
      if (!name)
        throw new TypeError(`A fake needs a name, as in fake.sync('log'), or a place in fake.object().`);
      // A copy of the object, or one that inherits from it, has the methods too.
      const isOwner =
        this === owner || (typeof this === 'object' && this !== null && Object.values(this).includes(fake));
      if (owner && !isOwner && !Object.prototype.isPrototypeOf.call(owner, this as object)) {
        round.observe('lost-this', name, round.count(`lost ${name}`), true);
        throw new TypeError(`${name} was called without its object`);
      }
      const nth = observe(args);
      // Where calls may come in any order, what one does must depend on its arguments, and not on its turn.
      const which = own.compare === 'any-order' ? JSON.stringify(stage.shapes.of(args[0])) : '';
      return draws.keyed(`${name} ${which} ${which ? round.count(name + which) : nth}`, () =>
        behave(this, args),
      );
    }
    identities.set(fake, identity);
    return identity.name ? stage.shapes.register(fake, identity.name) : fake;
  }

  return {
    sync: (...given: unknown[]) => create(false, given),
    async: (...given: unknown[]) => create(true, given),
    object(name, members) {
      for (const [key, member] of Object.entries(members)) {
        const identity = identities.get(member);
        if (identity) Object.assign(identity, { name: `${name}.${key}`, owner: members });
      }
      return stage.shapes.register(members, name);
    },
  };
}
