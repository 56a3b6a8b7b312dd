import { afterAll, expect, test } from 'vitest';
import { createNodeRunner } from '../../src/runner/node.ts';

const runner = createNodeRunner();
afterAll(() => runner.stop());

/** Each mark's kind, and the text under it. */
async function marks(source, more) {
  const globals = await runner.globalNames();
  const found = await runner.findMarks({ file: 'main.js', source, others: {}, globals, ...more });
  return found.map(({ kind, start, end }) => `${kind} ${source.slice(start, end)}`);
}

test.each([
  'export function f(unused, { also }) { try { f(); } catch (error) { error.code = error.nothing; } }',
  'export function f() { try { f(); } catch (error) {} f.calls = 1; }',
  'export async function f(open) { using a = open(); await using b = open(); }',
  'export const a = 1; const b = 2; export { b as c }; export default class D {}',
  "export { a as b } from './a.js'; export * as c from './a.js'; import.meta.url;",
  "import d, { a as b } from './a.js' with { type: 'json' }; d(b);",
  'export function f({ id, ...rest }, list) { const { key, ...kept } = rest; const [, a, b] = list; return [kept, b]; }',
  'export function f(list) { let n = 0; for (const item of list) n++; return n; }',
  'function f() { return () => [arguments, new.target]; }',
  'outer: for (;;) { break outer; }',
  'class A { #a; b = 1; static { var c; c; } d() { return #a in this && A; } }',
  'late(); { function late() {} var hoisted; } hoisted;',
  '(function again() { again(); })(); (class Own { a = Own; });',
  "if (typeof process !== 'undefined') process.exit();",
  "globalThis.a = 1; Object.assign(window, { b: 2 }); Object.defineProperty(self, 'c', {}); a + b + c;",
  'with (Math) PI;',
  "addEventListener('error', reportError); onerror = null; [undefined, NaN, Intl, localStorage];",
  "console.log('👩‍🔬');",
])('right code gets no mark: %s', async (source) => {
  expect(await marks(source)).toEqual([]);
});

test.each([
  ['try { guage.read(); } catch {}', ['unknown guage']],
  ['try { const a = 1; a; } finally { a; }', ['unknown a']],
  ['try {} catch (error) {} error;', ['unknown error']],
  ['({ a, [b]: 1, c: d.e });', ['unknown a', 'unknown b', 'unknown d']],
  ["if (typeof amuont !== 'number');", ['unknown amuont']],
  ['(() => arguments)();', ['unknown arguments']],
  [
    "import { a } from './a.js'; function b() {} export function f() { const c = 1; }",
    ['unused a', 'unused b', 'unused c'],
  ],
  ["typeof 1 === 'num\u200bber';", ['invisible \u200b']],
  ['let\u200b a;', ['invisible \u200b']],
  ['total += item.quantiy);', ['syntax )']],
  ['f(item.quantiy];', ['syntax ]']],
  ['`${item.quantiy)`', ['syntax )']],
  ['f(last\nnext();', ['syntax last']],
  ['let a = 1 oops;', ['syntax oops']],
  ['if (a) {\n\n', ['syntax {']],
])('%j is marked', async (source, expected) => {
  expect(await marks(source)).toEqual(expected);
});

test.each(['document', 'alert', 'prompt', 'name', 'event', 'status', 'process', 'fetch', 'DOMException'])(
  '%s is marked exactly if a run finds it missing',
  async (name) => {
    const { status } = await runner.run({ files: { 'main.js': name }, entry: 'main.js' });
    expect(await marks(name)).toEqual(status === 'ok' ? [] : [`unknown ${name}`]);
  },
);

test('a global that another file adds is known', async () => {
  expect(await marks('shared;', { others: { 'a.js': 'globalThis.shared = 1;', 'b.js': '(' } })).toEqual([]);
});

test.each([
  'export function f() { const result = 1; return reslt; }',
  "export const a = 'num\u200bber';",
  'export const a = (reslt;',
])('the faults of a baseline stay unmarked when they move: %j', async (baseline) => {
  expect(await marks(`// Mine.\n${baseline}`)).not.toEqual([]);
  expect(await marks(`// Mine.\n${baseline}`, { baseline })).toEqual([]);
});

test("the learner's own faults are marked beside a baseline's", async () => {
  const baseline = 'export const a = (reslt;';
  expect(await marks('export const a = (reslt); typo;', { baseline })).toEqual(['unknown typo']);
  expect(await marks(`const b = (1;\n${baseline}`, { baseline })).toEqual(['syntax ;']);
});

test('code that is too large or too deep is left to the run', async () => {
  expect(await marks('a;'.repeat(200_000))).toEqual([]);
  expect(await marks(`a${'.b'.repeat(100_000)}`)).toEqual([]);
});
