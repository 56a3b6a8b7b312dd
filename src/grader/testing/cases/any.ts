/** The values that cases are made of. Each pool leans towards the values that code gets wrong. */
import type { NetworkReply } from '../../../sandbox/types.ts';
import type { Any, CaseOptions, ErrorKind } from '../api.d.ts';
import type { Draws } from './draws.ts';
import type { Shapes } from './shapes.ts';

const WORDS =
  'amber birch cedar delta ember fjord grove heron iris juniper kelp larch moss north otter pine quay reed'.split(
    ' ',
  );
const ODD_TEXTS = ['', '', ' ', '0', 'false', ' two words ', 'Ñandú'];
const FALSY = [0, '', false, null, undefined];
const STATUSES = [
  200, 201, 299, 300, 304, 399, 400, 401, 403, 404, 408, 409, 422, 429, 499, 500, 502, 503, 504, 599,
];
const BUILT_IN_ERRORS = [Error, TypeError, RangeError, SyntaxError];

const SAMPLES: Record<string, () => unknown[]> = {
  undefined: () => [undefined],
  number: () => [0, 1, 4, -1, 2.5, NaN],
  string: () => ['', '4', '0', 'text'],
  boolean: () => [true, false],
  object: () => [null, null, {}, [], [4]],
  bigint: () => [4n],
  function: () => [() => 4],
};

const EDGE_SHARE = 0.5;
const SAME_ERROR_SHARE = 0.25;
const REPEAT_SHARE = 0.2;

const isClass = (kind: ErrorKind): kind is ErrorConstructor =>
  kind === Error || (kind as ErrorConstructor).prototype instanceof Error;

const tidy = (value: number): number => Math.round(value * 100) / 100;

export interface Pools extends Any {
  /** What a fake throws: one of `kinds` as often as anything else. */
  fault(source: string, kinds: ErrorKind[], isOnlyThose: boolean, nonErrors: boolean): unknown;
}

export function createPools(draws: Draws, shapes: Shapes, options: CaseOptions, nextId: () => number): Pools {
  const sameErrors = new Map<string, Map<ErrorKind, unknown>>();
  const drawnBefore = new Map<string, unknown[]>();

  /** An edge, a value that was drawn before, or an ordinary one. */
  function mixed<T>(label: string, edges: T[], ordinary: () => T): T {
    const earlier = (drawnBefore.get(label) ?? []) as T[];
    const [roll, choice] = [draws.next(), draws.next()];
    let value: T;
    if (roll < EDGE_SHARE && edges.length > 0) value = draws.pick(label, edges);
    else {
      const isRepeat = roll > 1 - REPEAT_SHARE && earlier.length > 0 && !draws.isKeyed;
      draws.note(label, isRepeat ? 'repeat' : 'ordinary');
      value = isRepeat ? (earlier[Math.floor(choice * earlier.length)] as T) : ordinary();
    }
    if (!draws.isKeyed) drawnBefore.set(label, [...earlier, value]);
    return value;
  }

  function numberIn(
    min: number,
    max: number,
    bounds: number[],
    steps: number[],
    ordinary: () => number,
  ): number {
    const near = [min, max, ...bounds].flatMap((bound) => steps.map((step) => tidy(bound + step)));
    const edges = [...new Set([...near, 0])].filter((value) => value >= min && value <= max);
    return mixed(`number ${min} ${max}`, edges, ordinary);
  }

  const word = (): string =>
    `${WORDS[draws.below(WORDS.length)]}${draws.below(3) === 0 ? draws.below(90) + 10 : ''}`;

  /** A dependency that is down may well throw one and the same error object each time. */
  function errorOf(kind: ErrorKind, source: string): unknown {
    if (!draws.isKeyed) return newError(kind, `${source} (${nextId()})`);
    if (!draws.keyed('same error', () => draws.next() < SAME_ERROR_SHARE))
      return newError(kind, `${source} (${draws.below(90) + 10})`);
    const method = source.replace(/^.*\./, '');
    if (!sameErrors.has(method)) sameErrors.set(method, new Map());
    const known = sameErrors.get(method) as Map<ErrorKind, unknown>;
    if (!known.has(kind)) known.set(kind, newError(kind, method));
    draws.note('same error', true);
    return known.get(kind);
  }

  function newError(kind: ErrorKind, message: string): unknown {
    const error: unknown = isClass(kind)
      ? new kind(message)
      : (kind as (message: string) => unknown)(message);
    if (typeof error !== 'object' || error === null) return error;
    const text = error instanceof Error ? `${error.name}: ${error.message}` : JSON.stringify(error);
    return shapes.register(error, `the original ${text}`);
  }

  function fault(source: string, kinds: ErrorKind[], isOnlyThose: boolean, nonErrors: boolean): unknown {
    const roll = draws.next();
    if (kinds.length > 0 && (isOnlyThose || roll < 0.5))
      return errorOf(draws.pick(`${source} kind`, kinds), source);
    if (!nonErrors || draws.next() < 0.6)
      return errorOf(draws.pick(`${source} class`, BUILT_IN_ERRORS), source);
    const odd = [
      ...FALSY.map((value) => () => value),
      (text: string) => text,
      (message: string) => ({ message }),
    ];
    return errorOf(draws.pick(`${source} non-error`, odd), source);
  }

  const pools: Pools = {
    fault,
    of: (...values) =>
      draws.pick(`of ${values.length} ${typeof values[0] === 'string' ? values[0] : ''}`, values),
    boolean: () => draws.pick('boolean', [false, true]),
    chance(share) {
      const isTaken = draws.next() < share;
      draws.note(`chance ${share}`, isTaken);
      return isTaken;
    },
    integer: (min, max, ...bounds) =>
      numberIn(min, max, bounds, [0, 1, -1], () => min + draws.below(max - min + 1)),
    number: (min, max, ...bounds) =>
      numberIn(min, max, bounds, [0, 0.01, -0.01, 0.5, -0.5], () => tidy(min + draws.next() * (max - min))),
    word: () => mixed('word', [], word),
    text: (...odd) => mixed('text', [...ODD_TEXTS, ...odd], word),
    id: () => `${WORDS[draws.below(WORDS.length)]}-${draws.isKeyed ? 100 + draws.below(900) : nextId()}`,
    value: () =>
      mixed<unknown>('value', FALSY, () => {
        const samples = [word(), 1 + draws.below(99), true, [], { id: draws.below(99) }];
        return samples[draws.below(samples.length)];
      }),
    otherThan: (...types) =>
      draws.pick(
        `other than ${types.join()}`,
        Object.entries(SAMPLES).flatMap(([type, make]) => (types.includes(type) ? [] : make())),
      ),
    list(make, { min = 0, max = 4 } = {}) {
      const length = min + draws.below(max - min + 1);
      draws.note(`list ${min} ${max}`, length);
      const items = [];
      for (let index = 0; index < length; index++) items.push(make(index));
      return items;
    },
    shuffled(items) {
      const rest = [...items];
      return items.map(() => rest.splice(draws.below(rest.length), 1)[0]) as never;
    },
    error: (...kinds) => fault('It failed', kinds, true, false) as Error,
    thrown: (...kinds) => fault('It failed', [...(options.throws ?? []), ...kinds], false, true),
    status: (...bounds) => draws.pick('status', [...STATUSES, ...bounds, ...bounds]),
    response(
      success,
      { failures = ['status', 'drop', 'body', 'html'], statuses = [], delays = [0, 20, 60] } = {},
    ) {
      const delay = draws.pick('response delay', delays);
      const kind = draws.pick('response', [
        ...failures.flatMap((each) => (each === 'status' ? [each, each] : each)),
        'ok',
        'ok',
        'ok',
      ]);
      const html = { json: undefined, text: '<h1>Sorry</h1>' };
      const replies: Record<string, () => NetworkReply> = {
        ok: () => ({ status: draws.pick('success', [200, 200, 201, 299]), ...success }),
        status: () => ({
          ...(draws.next() < 0.5 ? html : { json: { message: 'Sorry' } }),
          status: draws.pick('failing status', [...STATUSES.slice(3), ...statuses, ...statuses, ...statuses]),
        }),
        html: () => ({ ...success, ...html }),
      };
      return { delay, ...(replies[kind]?.() ?? { ...success, fail: kind as NetworkReply['fail'] }) };
    },
  };
  return pools;
}
