import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { loadCourse } from '../../src/course/load-course.ts';
import { corpus } from '../sandbox/corpus.js';
import { generateProgram } from '../sandbox/generate-program.js';
import { program, runner, trace, valuesAt } from '../tracer/support.js';

/** QuickJS keeps no position for these failures, so the recorded run, whose output is never shown, names another. */
const WITHOUT_POSITION = [
  /constructor\(\{ row \}\)/,
  /const \{ read \} = new A/,
  /next: \(\) => 5/,
  /using x = 5/,
];

/**
 * A trace's console comes from a second, plain run, so it cannot differ. What can is the recorded run behind its
 * steps, and `divergence` says whether that printed the same: stacks, order and virtual times included.
 */
async function disturbedAmong(programs) {
  const disturbed = [];
  for (const request of programs) {
    const { divergence } = await runner.trace(request);
    const isExcused =
      divergence === 'frames' && WITHOUT_POSITION.some((text) => text.test(request.files[request.entry]));
    if (divergence && !isExcused) disturbed.push(`${divergence}: ${request.name}`);
  }
  return disturbed;
}

test('the differential corpus', async () => {
  expect(corpus.length).toBeGreaterThan(200);
  expect(await disturbedAmong(corpus)).toEqual([]);
});

test('generated programs', async () => {
  expect(await disturbedAmong(Array.from({ length: 60 }, (_, seed) => generateProgram(seed)))).toEqual([]);
});

test('every example of this course and of the sample one', async () => {
  const roots = ['../..', '../browser/fixtures/course'].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  );
  const lessons = (await Promise.all(roots.map((root) => loadCourse(root)))).flatMap(
    (course) => course.lessons,
  );
  const examples = lessons.flatMap(({ id, programs }) =>
    // One that runs into a limit prints as much as time allows, which is never the same twice.
    programs
      .filter(({ ends }) => ends !== 'limit')
      .map((example) => ({ ...example, name: `${id}:${example.line}` })),
  );
  expect(examples.length).toBeGreaterThan(5);
  expect(await disturbedAmong(examples)).toEqual([]);
});

test.each([
  'function f() { var g; function g() {} return typeof g } console.log(f())',
  'function f(a) { function a() {} return typeof arguments[0] } console.log(f(1))',
  "function f() { 'use strict'; function g() { return 1 } function g() { return 2 } return [g(), this] } console.log(f())",
  'const f = (a = () => b, b = 2) => a(); console.log(f(), f.name, f.length, String(f))',
  'class A { static { console.log(this.name) } x = () => this; y = Promise.resolve().then(() => 1) } console.log(new A().x().y)',
  'outer: for (const a of [1, 2]) for (;;) { console.log(a); continue outer }',
  'if (0) ; else do console.log(1); while (0)\nconsole.log(2)',
  'switch (2) { case 1: let a = 1; case 2: try { a } catch (e) { console.log(e.message) } }',
  'const p = null; console.log(p?.then(1).catch(2), p?.a.then(1))',
  'function* g() { console.log(yield\n, yield* [1]) } console.log([...g()])',
  'class A extends Error { constructor() { const a = 1; super(a); this.name = "B" } } console.log(new A().stack)',
  'try { throw new Error("a") } catch (e) { e.name = "Later"; console.log(e.stack) }',
  '(async () => { { await using a = { async [Symbol.asyncDispose]() { console.log(1) } } } console.log(3) })(); console.log(2)',
  'export default function () { return 1 }\nexport const a = await 1, b = a; console.log(b)',
  "'use strict'",
])('%s', async (source) => {
  const { status, console: printed, divergence, cut } = await trace(source);
  expect({ status, console: printed, divergence, cut }).toEqual({
    ...(await runner.run(program(source))),
    status: 'ok',
  });
});

test('reading values runs no getter, trap or conversion', async () => {
  const {
    console: printed,
    steps,
    divergence,
  } = await trace(`
let runs = 0;
const count = () => void runs++;
const plain = { get total() { count(); }, toString: count, toJSON: count };
const spied = new Proxy({ a: 1 }, new Proxy({}, { get: count }));
const heir = Object.create(spied);
const thenable = { get then() { count(); } };
class Odd extends Error { get message() { count(); return ''; } get cause() { count(); } get name() { count(); } }
const odd = new Odd();
runs = 0;
const list = [plain, spied, heir, thenable, odd, new Map([[spied, odd]])];
function pass(value) { try { throw value; } catch (error) { return error; } }
for (const value of list) pass(value);
with ({ get plain() { count(); } }) { list; }
console.log(runs);`);
  expect([printed[0].text, divergence]).toEqual(['0', undefined]);
  expect(valuesAt(steps.at(-1)).plain).toMatch(/^\{ total: \[Getter\]/);
});

test('a program that can see the recorder is told apart, and keeps its own output', async () => {
  const result = await trace('console.log(typeof $flTrace)');
  expect(result).toMatchObject({ divergence: 'output', console: [{ text: 'undefined' }] });
});

test('a live run has one clock and one series of random numbers', async () => {
  const {
    divergence,
    steps,
    console: printed,
  } = await trace('const n = Math.random() + Date.now(); console.log(n)', { live: true });
  expect([divergence, valuesAt(steps.at(-1)).n]).toEqual([undefined, printed[0].text]);
});
