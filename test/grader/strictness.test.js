import { describe, expect, test } from 'vitest';
import { firstMessage, gradeBody, planOf, runner, runTests, statuses, withImports } from './support.js';

const exporting = (body) => `export async function run() { ${body} }`;

describe('a graded test fails on', () => {
  test.each([
    [
      'a floating rejection',
      `Promise.reject(new RangeError('shelf full'))`,
      'Unhandled rejection: RangeError: shelf full',
    ],
    [
      'a rejection at the end of a long chain',
      `(async () => { for (let i = 0; i < 500; i++) await 0; throw 'late' })()`,
      "Unhandled rejection: 'late'",
    ],
    [
      'a rejection that is handled too late',
      `const slow = new Promise((r) => setTimeout(r)); const p = Promise.reject(1); await slow; await p.catch(() => {})`,
      'Unhandled rejection: 1',
    ],
    [
      'a throw in a leftover timer',
      `setTimeout(() => { throw new Error('tick') }, 30000)`,
      'Uncaught error: Error: tick',
    ],
    [
      'a throw in a microtask',
      `queueMicrotask(() => { throw new Error('soon') })`,
      'Uncaught error: Error: soon',
    ],
    [
      'a throw in a listener',
      `const t = new EventTarget(); t.addEventListener('a', () => { throw 1 }); t.dispatchEvent(new Event('a'))`,
      'Uncaught error: 1',
    ],
    ['a promise that never settles', `await new Promise(() => {})`, 'a promise that never settles'],
    ['a request that hangs', `await fetch('/api/hang')`, 'a promise that never settles'],
    ['a retry that never gives up', `for (;;) await new Promise((r) => setTimeout(r, 10))`, 'Timer limit'],
    [
      'a value that cannot be shown',
      `throw new (class extends Error { get name() { throw 1 } })()`,
      'cannot be displayed',
    ],
  ])('%s', async (_, body, message) => {
    const report = await gradeBody('await run()', exporting(body));
    expect(report.status).toBe('fail');
    expect(firstMessage(report)).toContain(message);
  });

  test('an assertion that it did not await', async () => {
    const report = await gradeBody('expect(run()).resolves.toBe(1)', exporting('return 1'));
    expect(firstMessage(report)).toContain('was not awaited');
  });

  test('a sweep whose run never settles, naming the fault', async () => {
    const body = `await sweep((fake) => ({ run: () => run(fake('load', async () => {})), invariants: [reachesCaller()] }))`;
    const answer = `export const run = (load) => new Promise((resolve) => load().then(resolve, () => {}))`;
    expect(firstMessage(await gradeBody(body, answer))).toBe('When load fails, the promise never settles.');
  });
});

describe('a graded test passes with', () => {
  test.each([
    [
      'waits of 1, 2 and 4 seconds',
      `for (const ms of [1000, 2000, 4000]) await new Promise((r) => setTimeout(r, ms))`,
    ],
    ['a leftover interval', `setInterval(() => { throw new Error('never runs') }, 100)`],
    ['a leftover poll', `(function poll() { setTimeout(poll, 100) })()`],
    ['a leftover AbortSignal.timeout', `fetch('/api/hang', { signal: AbortSignal.timeout(100) })`],
    ['a rejection that is handled in time', `const p = Promise.reject(1); await 0; await p.catch(() => {})`],
    ['the loser of a race', `await Promise.race([1, new Promise((_, reject) => setTimeout(reject, 100))])`],
  ])('%s', async (_, body) => {
    expect(await gradeBody('await run()', exporting(body))).toMatchObject({ status: 'pass' });
  });

  test('an answer that ends in a comment with no newline', async () => {
    const report = await gradeBody(
      'expect(run()).toBe(1)',
      'export const run = () => 1;\n// old: catch (e) {}',
    );
    expect(report.status).toBe('pass');
  });

  test('an answer that ends with a trial call of its own', async () => {
    const answer = `export async function run() { for (const ms of [10, 20]) await new Promise((r) => setTimeout(r, ms)); }
      run().then(() => console.log('tried'));`;
    const report = await gradeBody(
      `const log = record(); await run(); log.expect(['wait 10', 'wait 20']);`,
      answer,
    );
    expect(report).toMatchObject({ status: 'pass', console: [{ text: 'tried' }] });
  });

  test('a fresh state, the same clock and the same random numbers', async () => {
    const plan = planOf(`import { next } from './solution.js';
      test.each([1, 2])('%i', async () => { console.log(next(), Date.now(), Math.random()); await new Promise((r) => setTimeout(r, 50)); });`);
    const { tests } = await runner.grade({ plan, answer: 'let n = 0; export const next = () => ++n;' });
    expect(tests[0].console[0].text).toMatch(/^1 \d+ 0\.\d+$/);
    expect(tests[1].console).toEqual(tests[0].console);
    const live = await runner.grade({ plan, answer: 'export const next = () => 1;', live: true });
    expect(live.tests[0].console).not.toEqual(tests[0].console);
  });
});

describe('a missing export', () => {
  test.each([
    ['by name', `import { missing } from './solution.js';`, 'missing()'],
    ['from a namespace', `import * as answer from './solution';`, 'answer.missing()'],
    ['from import()', `const { missing } = await import('./solution.js');`, 'new missing()'],
  ])('%s never satisfies toThrow', async (_, imports, call) => {
    const plan = planOf(
      `${imports} test('throws', () => expect(() => ${call}).toThrow()); test('other', () => {});`,
    );
    const report = await runner.grade({ plan, answer: '// nothing yet' });
    expect(statuses(report)).toEqual(['fail', 'pass']);
    expect(firstMessage(report)).toMatch(/^solution\.js does not export missing\./);
  });

  test.each([
    ['export function Run() {}', 'It exports Run'],
    ['export default function run() {}', 'remove the word default'],
  ])('is explained for %s', async (answer, advice) => {
    expect(firstMessage(await gradeBody('expect(run).toBeDefined()', answer))).toContain(advice);
  });

  test('is never a pass, even if no test touches it', async () => {
    const report = await gradeBody(`expect(typeof run).toBe('function')`, '');
    expect(report).toMatchObject({
      status: 'error',
      error: { message: expect.stringContaining('does not export run') },
    });
  });

  test.each([
    `export const { a: [run] } = { a: [() => 1] }`,
    `export * from './helper.js'`,
    `const f = () => 1; export { f as run }`,
  ])('is not claimed of %s', async (answer) => {
    const plan = planOf(`import { run } from './solution.js'; test('t', () => expect(run()).toBe(1));`, {
      helpers: { 'helper.js': 'export const run = () => 1;' },
    });
    expect((await runner.grade({ plan, answer })).status).toBe('pass');
  });
});

describe('no verdict is reached', () => {
  test.each([
    ['export function run( {', 'SyntaxError', 1],
    ['export const run = 1;\nnull.size;', "TypeError: Cannot read properties of null (reading 'size')", 2],
    [`export const run = 1;\n\nPromise.reject(new Error('demo'));`, 'Unhandled rejection: Error: demo', 3],
    [`import { absent } from './solution.js'; export const run = 1;`, 'absent', undefined],
    ['export const run = await new Promise(() => {});', 'never settles', undefined],
  ])('for the answer %j', async (answer, message, line) => {
    const { status, error } = await gradeBody('', answer);
    expect([status, error.position?.line]).toEqual(['error', line]);
    expect(error.message).toContain(message);
  });

  test.each(['', `test.skip('a', () => {})`])('when no test runs: %j', async (tests) => {
    expect(await runTests(tests)).toMatchObject({
      status: 'error',
      error: { message: expect.stringContaining('No tests ran') },
    });
  });
});

describe('after a limit', () => {
  const plan = planOf(
    `import { run } from './solution.js'; test('a', () => {}); test('b', run); test('c', () => {});`,
  );
  plan.tests['private.test.js'] = withImports(`test('d', () => {});`);

  test('the rest are reported as not run', async () => {
    const report = await runner.grade({
      plan,
      answer: 'export function run() {\n  for (;;);\n}',
      processorMs: 400,
    });
    expect([report.status, ...statuses(report)]).toEqual(['fail', 'pass', 'fail', 'skip', 'skip']);
    expect(report.tests[1].message).toMatch(/^Time limit.* of solution\.js/);
    expect(report.tests[3].message).toContain('Not run');
  });

  test('a stuck built-in keeps the results so far, and the next run works', async () => {
    const report = await runner.grade({
      plan,
      answer: `export const run = () => Array.prototype.indexOf.call({ length: 2 ** 53 - 1 }, 1);`,
    });
    expect([report.status, ...statuses(report).slice(0, 3)]).toEqual(['fail', 'pass', 'fail', 'skip']);
    expect((await runner.grade({ plan, answer: 'export const run = () => {};' })).status).toBe('pass');
  });
});

describe('test files that share state', () => {
  test('blame a late error on the test that set the timer', async () => {
    const report = await runTests(`test('a', () => void setTimeout(() => { throw new Error('late') }, 20));
      test('b', () => new Promise((r) => setTimeout(r, 50)));`);
    expect(statuses(report)).toEqual(['fail', 'pass']);
  });

  test('go on after a test that only an interval keeps alive', async () => {
    const report = await runTests(
      `test('a', () => new Promise(() => setInterval(() => {}, 10))); test('b', () => {});`,
    );
    expect(statuses(report)).toEqual(['fail', 'pass']);
  });

  test('share nothing between files, and go on after one that cannot load', async () => {
    const counts = withImports(`test('t', () => expect(globalThis.n = (globalThis.n ?? 0) + 1).toBe(1));`);
    const files = { 'a.js': counts, 'b.js': `throw new Error('broken')`, 'c.js': counts };
    const report = await runner.test({ files, testFiles: Object.keys(files) });
    expect([report.status, report.error.message, ...statuses(report)]).toEqual([
      'error',
      'b.js: Error: broken',
      'pass',
      'pass',
    ]);
  });

  test('go on with the next file after a stuck built-in', async () => {
    const stuck = withImports(`test('t', () => Array.prototype.indexOf.call({ length: 2 ** 53 - 1 }, 1));`);
    const files = { 'a.js': stuck, 'b.js': withImports(`test('t', () => {});`) };
    const report = await runner.test({ files, testFiles: Object.keys(files) });
    expect([report.status, ...statuses(report)]).toEqual(['fail', 'fail', 'pass']);
  });

  test.each([
    [`vi.mock('./a.js');`, 'vi.mock is not supported'],
    [`import 'node:child_process';`, 'node:child_process is not supported'],
    [
      `test('t', () => expect(() => expect(1).toMatchSnapshot()).toThrow());`,
      'toMatchSnapshot is not supported',
    ],
    [`test.fails('t', () => vi.importActual('a'));`, 'vi.importActual is not supported'],
    [`import { bench } from 'vitest';`, 'bench'],
  ])('name what is unsupported in %s', async (tests, message) => {
    expect(firstMessage(await runTests(tests))).toContain(message);
  });
});
