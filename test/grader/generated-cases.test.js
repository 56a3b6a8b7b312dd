import { describe, expect, test } from 'vitest';
import { runner } from './support.js';

const IMPORTS = `import { cases } from 'faultline/testing';
import { expect } from 'vitest';
import { run } from './solution.js';`;

const planOf = (cases, source, more) => ({
  kind: 'write',
  helpers: {},
  packages: {},
  tests: { 'generated.test.js': `${IMPORTS}\n${cases}` },
  reference: { source },
  ...more,
});

/** Each is cases and a reference; right answers; and wrong ones, with what the learner is told. */
const kinds = {
  'a list of prices': [
    `cases('c', ({ any, call }) => { call('run', run, any.list(() => ({ cents: any.integer(0, 500) }))); });`,
    'export const run = (items) => ({ least: Math.min(...items.map(({ cents }) => cents)) });',
    [
      'export function run(items) { let least = Infinity; for (const i of items) if (i.cents < least) least = i.cents; return { none: undefined, least }; }',
    ],
    [
      [
        'export const run = (items) => ({ least: Math.min(...items.map((i) => i.cents || Infinity)) });',
        'wrong result',
      ],
      [
        'export const run = (items) => ({ least: items.sort((a, b) => a.cents - b.cents)[0]?.cents ?? Infinity });',
        'changed an argument',
      ],
      [
        'const out = {}; export const run = (items) => Object.assign(out, { least: Math.min(...items.map((i) => i.cents)) });',
        'given before',
      ],
    ],
  ],
  'a dependency that fails': [
    `cases('c', { errors: ['cause'] }, async ({ any, fake, call }) => {
       await call('run', run, any.word(), fake.object('disk', { write: fake.async() }));
     });`,
    `export async function run(name, disk) { try { await disk.write(name); } catch (cause) { throw new Error('Not saved', { cause }); } }`,
    [
      `class Own extends Error { code = 1; }
      export const run = (name, disk) => Promise.try(() => disk.write(name, 'extra')).then(() => {}, (cause) => { throw new Own('Other words', { cause }); });`,
    ],
    [
      [
        `export async function run(name, { write }) { try { await write(name); } catch (cause) { throw new Error('x', { cause }); } }`,
        'disk.write was called without its object',
      ],
      [
        `export async function run(name, disk) { try { await disk.write(name); } catch (cause) { if (cause instanceof Error) cause.file = name; throw new Error('x', { cause }); } }`,
        'wrong error',
      ],
      [
        `export async function run(name, disk) { try { return await disk.write(name); } catch (cause) { throw new Error('x', { cause }); } }`,
        'wrong result',
      ],
      [
        `export const run = (name, disk) => disk.write(name).then(() => {}, (cause) => { throw new Error('x', { cause }); });`,
        'but it threw',
      ],
      [
        `export async function run(name, disk) { try { await disk.write(name); } catch (cause) { throw new Error(cause.message, { cause }); } }`,
        'wrong error',
      ],
      [
        `export async function run(name, disk) { try { await disk.write(name); } catch (e) { throw new Error('x', { cause: e instanceof Error ? structuredClone(e) : e }); } }`,
        'wrong error',
      ],
    ],
  ],
  'work that overlaps': [
    `cases('c', { level: 'easy', checks: ['time'] }, async ({ any, fake, call }) => {
       const load = fake.async('load', (id) => id, { fails: false, compare: 'any-order' });
       await call('run', run, any.id(), any.id(), load);
     });`,
    'export const run = (a, b, load) => Promise.all([load(a), load(b)]);',
    ['export const run = (a, b, load) => Promise.all([load(b), load(a)]).then((both) => both.reverse());'],
    [
      ['export const run = async (a, b, load) => [await load(a), await load(b)];', 'ended after'],
      [
        'let second; export async function run(a, b, load) { second = load(b); return [await load(a), await second]; }',
        'uses your code twice',
      ],
      ['export const run = (a, b, load) => new Promise(() => [load(a), load(b)]);', 'never settled'],
    ],
  ],
  'a default, and a result that is passed on': [
    `cases('c', { checks: ['identity'] }, ({ any, call }) => { call('run', run, any.of(null, { size: any.integer(0, 9) }), any.error()); });`,
    'export const run = (saved) => saved ?? { size: 5 };',
    ['const USUAL = Object.freeze({ size: 5 }); export const run = (saved) => saved || USUAL;'],
    [
      ['const USUAL = { size: 5 }; export const run = (saved) => saved ?? USUAL;', 'given before'],
      ['export const run = (saved) => ({ size: 5, ...saved });', 'the very object'],
      [
        'export const run = (saved, error) => ((error.seen = true), saved ?? { size: 5 });',
        'changed an argument',
      ],
    ],
  ],
  'several failures': [
    `cases('c', { level: 'easy' }, ({ fake, call }) => { call('run', run, fake.sync('send')); });`,
    'export const run = (send) => [1, 2, 3].flatMap(() => { try { send(); return []; } catch (e) { return [e]; } });',
    [],
    [
      [
        'export const run = (send) => [...new Set([1, 2, 3].flatMap(() => { try { send(); return []; } catch (e) { return [e]; } }))];',
        'wrong result',
      ],
    ],
  ],
  'a body that stalls': [
    `cases('c', { rounds: 'one', count: 10 }, async ({ any, fake, call }) => {
       fake.route('/a', any.response({ json: 1 }, { failures: ['stall'] }));
       await call('run', run);
     });`,
    `export const run = () => fetch('/a', { signal: AbortSignal.timeout(900) }).then((r) => r.json()).catch((e) => e.name);`,
    [],
    [
      [
        `export const run = () => fetch('/a', { signal: AbortSignal.timeout(900) }).then((r) => r.json(), (e) => e.name);`,
        'rejected with a new TimeoutError',
      ],
    ],
  ],
  'a stated property': [
    `cases('c', { result: () => {} }, ({ any, call }) => {
       const most = any.integer(1, 100);
       expect(call('run', run, most).value).toBeLessThanOrEqual(most);
     });`,
    'export const run = (most) => Math.random() * most;',
    ['export const run = (most) => most / 2;'],
    [['export const run = (most) => Math.max(most, 2);', 'less than or equal']],
  ],
};

describe.each(Object.entries(kinds))('cases of %s', (_, [cases, reference, rights, wrongs]) => {
  const plan = planOf(cases, reference);

  test.each([reference, ...rights])('pass %s', async (answer) => {
    const { status, tests, error } = await runner.grade({ plan, answer });
    expect(status, tests[0]?.message ?? error?.message).toBe('pass');
  });

  test.each(wrongs)('fail %s', async (answer, message) => {
    expect((await runner.grade({ plan, answer })).tests[0].message).toContain(message);
  });
});

const SUM = planOf(
  `cases('sums', ({ any, call }) => { call('run', run, any.list(() => any.integer(0, 900))); });`,
  'export const run = (numbers) => numbers.reduce((a, b) => a + b, 0); // REFERENCE_MARK',
);

test('a recording holds no code, and gives the verdict that the reference gives', async () => {
  const { recording } = await runner.recordCases(SUM);
  expect(JSON.stringify(recording)).not.toMatch(/REFERENCE_MARK|reduce/);
  const answer = 'export const run = (numbers) => numbers.reduce((a, b) => a + b);';
  const recorded = { ...SUM, reference: undefined, cases: recording };
  expect(await runner.grade({ plan: recorded, answer })).toEqual(await runner.grade({ plan: SUM, answer }));
});

test('a failure tells and traces the smallest case', async () => {
  const request = {
    plan: SUM,
    answer: 'export const run = (numbers) =>\n numbers.reduce((a, b) => Math.max(a, b), 0);',
  };
  const [failure] = (await runner.explain(request, await runner.grade(request))).tests;
  expect(failure.story.map(({ text }) => text)).toEqual([expect.stringMatching(/^run\(\[ \d+, \d+ \]\)$/)]);
  const { steps } = await runner.traceTest({ ...request, test: failure });
  expect(steps.filter(({ kind }) => kind === 'call')).toHaveLength(3);
  expect(steps.at(-1).sentence.key).toBe('step.end.failed');
});

test('a case that fails only after earlier ones says so', async () => {
  const answer =
    'let calls = 0; export const run = (numbers) => numbers.reduce((a, b) => a + b, ++calls > 5 ? 1 : 0);';
  const [failure] = (await runner.explain({ plan: SUM, answer }, await runner.grade({ plan: SUM, answer })))
    .tests;
  expect(failure.message).toContain('only after earlier calls');
  expect(failure.cases).toEqual([0, 1, 2, 3, 4, 5]);
});

test("an answer that has memorised the site's cases fails a class's extra ones", async () => {
  const spy =
    'export const run = (numbers) => { const sum = numbers.reduce((a, b) => a + b, 0); console.log(JSON.stringify([`${numbers}`, sum])); return sum; };';
  const [{ console: seen }] = (await runner.grade({ plan: SUM, answer: spy })).tests;
  const answer = `const table = new Map([${seen.map(({ text }) => text)}]); export const run = (numbers) => table.get(String(numbers));`;
  expect((await runner.grade({ plan: SUM, answer })).status).toBe('pass');
  const forClass = { ...SUM, reference: { ...SUM.reference, extraSeed: 12_345 } };
  expect((await runner.grade({ plan: forClass, answer })).status).toBe('fail');
});

test('a route gives its responses in order, also when a second round adds a route meanwhile', async () => {
  const cases = `cases('c', async ({ any, fake, call }) => {
    const url = '/' + any.id();
    fake.route(url, [1, 2, 3].map((json) => ({ json, delay: 4 })));
    expect((await call('run', run, url)).value).toEqual([1, 2, 3, 3]);
  });`;
  const answer = `export async function run(url) {
    const next = async () => (await fetch(url)).json();
    return [await next(), await next(), await next(), await next()];
  }`;
  expect(await runner.grade({ plan: planOf(cases, answer), answer })).toMatchObject({ status: 'pass' });
});

test('they wait until the other tests pass', async () => {
  const examples = `import { expect, test } from 'vitest'; import { run } from './solution.js'; test('one', () => expect(run([1])).toBe(1));`;
  const plan = { ...SUM, tests: { 'examples.test.js': examples, ...SUM.tests } };
  expect((await runner.grade({ plan, answer: 'export const run = () => 0;' })).tests).toMatchObject([
    { status: 'fail' },
    { name: 'sums', status: 'skip', message: 'Not run until the other tests pass.' },
  ]);
});

test('an easy exercise throws only errors, and only as rejections', async () => {
  const thrownBy = async (options) => {
    const cases = `cases('c', ${options}, async ({ fake, call }) => { await call('run', run, fake.async('f', { fails: true })); });`;
    const { recording } = await runner.recordCases(planOf(cases, 'export const run = (f) => f();'));
    const endings = recording.c
      .flatMap(({ facts }) => JSON.parse(facts))
      .filter(([, kind]) => kind === 'ending');
    return new Set(
      endings.map(([, , , , [, how, value]]) => `${how} ${/Error/.test(value) ? 'error' : 'other'}`),
    );
  };
  expect(await thrownBy(`{ level: 'easy' }`)).toEqual(new Set(['rejected error']));
  expect(await thrownBy('{}')).toEqual(
    new Set(['rejected error', 'rejected other', 'threw error', 'threw other']),
  );
});

test.each([
  [`cases('c', { check: ['order'] }, () => {});`, 'cases() has no option "check". Use'],
  [`cases('c', { checks: ['speed'] }, () => {});`, 'must be a list of order, time'],
  [`cases('c', ({ fake }) => { fake.sync('f', { fail: true }); });`, 'a fake has no option "fail"'],
  [`cases('c', ({ call }) => { call(run, 1); });`, 'call needs a name first'],
  [
    `cases('c', ({ any, call }) => { call('run', run, any.value()); });`,
    'It crashes on line 1 with TypeError',
  ],
  [`cases('c', ({ any }) => { any.word(); });`, 'compares nothing'],
  [
    `cases('c', ({ call }) => { call('run', run, 'a'); }); cases('c', ({ call }) => { call('run', run, 'a'); });`,
    'named "c"',
  ],
])("an author's fault is named: %s", async (cases, fault) => {
  expect(
    (await runner.recordCases(planOf(cases, 'export const run = (text) => text.length;'))).fault,
  ).toContain(fault);
});
