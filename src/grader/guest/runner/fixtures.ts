/** `test.extend`: values that are set up for the tests whose parameter names them. */
import { RuleError } from '../errors.ts';
import type { Callback, Fixture, Fixtures } from './tasks.ts';

/** The fixtures that are set up for one test, or for the whole file. */
export interface FixtureScope {
  values: Map<Fixture, unknown>;
  teardowns: Callback[];
}

export const createScope = (): FixtureScope => ({ values: new Map(), teardowns: [] });
export const fileScope = createScope();

const areOptions = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && ['auto', 'scope', 'injected'].some((key) => key in value);

export function withFixtures(known: Fixtures | undefined, [first, ...rest]: unknown[]): Fixtures {
  const fixtures = new Map(known);
  const add = (name: string, value: unknown, options: unknown, isBuilder: boolean): void => {
    const base = fixtures.get(name);
    fixtures.set(name, {
      auto: base?.auto,
      scope: base?.scope,
      ...(options as object),
      value,
      isBuilder,
      base,
    });
  };
  if (typeof first === 'string') add(first, rest.at(-1), rest.at(-2), true);
  else {
    for (const [name, given] of Object.entries(first as object)) {
      const [value, options] = Array.isArray(given) && areOptions(given[1]) ? given : [given];
      add(name, value, options, false);
    }
  }
  return fixtures;
}

/** The names that a function destructures from one of its parameters. */
export function namesWanted(fn: Callback, position = 0): string[] {
  const source = String(fn).replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  const parameters = /^[^(=]*\(([^)]*)/.exec(source)?.[1] ?? '';
  const pattern = position === 0 ? /^\s*\{(.*)\}/s : /^\s*(?:\[.*?\]|\{.*?\}|[\w$]+)\s*,\s*\{(.*)\}/s;
  const names = pattern.exec(parameters)?.[1]?.replace(/\{[^}]*\}/g, '');
  return names?.split(',').map((name) => name.replace(/[:=].*/s, '').trim()) ?? [];
}

async function create(
  { value, isBuilder }: Fixture,
  context: object,
  teardowns: Callback[],
): Promise<unknown> {
  if (typeof value !== 'function') return { value };
  if (isBuilder) return { value: await value(context, { onCleanup: (fn: Callback) => teardowns.push(fn) }) };
  return new Promise((resolve, reject) => {
    const use = (provided: unknown): Promise<void> =>
      new Promise((release) => {
        teardowns.push(() => (release(), ended));
        resolve({ value: provided });
      });
    const ended: Promise<unknown> = Promise.try(() => value(context, use));
    ended.then(() => reject(new RuleError('A fixture ended without calling use().')), reject);
  });
}

/** Puts the named fixtures on the context, with those that they need and the automatic ones. */
export async function setUpFixtures(
  fixtures: Fixtures,
  names: string[],
  context: object,
  testScope: FixtureScope,
): Promise<void> {
  const setUp = async (name: string, fixture: Fixture, waiting: Fixture[]): Promise<void> => {
    if (waiting.includes(fixture)) throw new RuleError(`The fixture "${name}" depends on itself.`);
    const { values, teardowns } = (fixture.scope ?? 'test') === 'test' ? testScope : fileScope;
    if (!values.has(fixture)) {
      for (const needed of typeof fixture.value === 'function'
        ? namesWanted(fixture.value as Callback)
        : []) {
        const dependency = needed === name ? fixture.base : fixtures.get(needed);
        if (dependency) await setUp(needed, dependency, [...waiting, fixture]);
      }
      values.set(fixture, await create(fixture, context, teardowns));
    }
    // Boxed, so that a fixture which is a promise is not awaited.
    Reflect.set(context, name, (values.get(fixture) as { value: unknown }).value);
  };
  for (const [name, fixture] of fixtures)
    if (fixture.auto || names.includes(name)) await setUp(name, fixture, []);
}
