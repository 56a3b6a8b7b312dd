import { describe, expect, test } from 'vitest';
import { explainUncaught } from '../../src/sandbox/explanations.ts';
import { gradeBody, runner } from '../grader/support.js';

async function explanationOf(source) {
  const result = await runner.run({ files: { 'main.js': source }, entry: 'main.js' });
  return result.console.find(({ explanation }) => explanation).explanation;
}

const expectExplained = async (source, text) => expect(await explanationOf(source)).toContain(text);

describe.each([
  ['a script', ''],
  ['a module', '\nexport {};'],
])('in %s', (_, ending) => {
  test.each([
    [
      'function load(id) {\n  await get(id);\n}',
      '`load` on line 1 is not one. Write `async function load(id)`',
    ],
    [
      '\nconst load = (id) => {\n  log(1, await get(id));\n};',
      '`load` on line 2 is not one. Write `async (id) =>`',
    ],
    ['function load() { return `${await get()}`; }', '`async function load()`'],
    ['function load() { return [await get()]; }', '`async function load()`'],
    ['function load() { return (await get()).id; }', '`async function load()`'],
    ['function load() { await (1); }\nload();', '`async function load()`'],
    ['function load() { for await (const row of rows) {} }', '`async function load()`'],
    ['function load() { await using file = open(); }', '`async function load()`'],
    ['function* rows() { yield await get(); }', '`async function* rows()`'],
    ['class A { static load(id) { await get(); } }', '`async load(id)`'],
    ['const a = { load() { await get(); } };', '`async load()`'],
    ['const a = { load: function () { await get(); } };', '`load` on line 1'],
    ['class A { constructor() { await get(); } }', '`constructor` on line 1 cannot be one'],
    ['class A { get size() { return await get(); } }', '`get size` on line 1 cannot be one'],
    ['async function all() {\n  ids.map((id) => await get(id));\n}', 'the callback of `map` on line 2'],
    ['async function all() {\n  ids.forEach((id) => { await get(id); });\n}', '`forEach` does not wait'],
    ['await 1;\nsetTimeout(function () { await get(); });', 'the callback of `setTimeout` on line 2'],
    ['function ids() { yield 1; }', '`function* ids()`'],
    ['function ids() { yield* [1]; }\nids();', '`function* ids()`'],
    ['async function ids() { log(yield id); }', '`async function* ids()`'],
    ['class A { ids() { yield 1; } }', '`*ids()`'],
    ['function* ids() { all.forEach((id) => { yield id; }); }', 'cannot be one'],
  ])('%j', (source, text) => expectExplained(source + ending, text));

  test.each([
    'function f(n: number) {}',
    'function f(n?: number) {}',
    'function f(a, { b }: Options) {}',
    'function f(user: { name: string }) {}',
    'function f(done: () => void) {}',
    "function f(mode: 'a' | 'b') {}",
    'function f(url: URL) {}',
    'function f(): Promise<void> {}',
    'function f(x): x is Error {}',
    'const f = (n: number) => n;',
    'const f = (n?: number) => n;',
    'const f = async (n): Promise<number> => n;',
    'ids.map((id: string) => id);',
    'ids.map((id): string => id);',
    'const n: number = 1;',
    'let names: string[];',
    'const { a }: Props = b;',
    'try {} catch (e: unknown) {}',
    'interface User { name: string }',
    'export interface User {}',
    'type Id = string;',
    'export type Id = string;',
    "import type { A } from './a.js';",
    "import { type A } from './a.js';",
    'enum Colour { Red }',
    'export enum Colour { Red }',
    'const enum Colour { Red }',
    'declare const a;',
    'abstract class A {}',
    'const a = b as User;',
    'log((e as Error).message);',
    'const a = [1] as const;',
    'const a = {} satisfies Options;',
    'function first<T>(items) {}',
    'const first = <T,>(items) => 1;',
    'class Box<T> {}',
    'const a = new Map<string, number>();',
    'const a = new Set<string>();',
    'new Promise<void>((resolve) => {});',
    'function load() {}\nload<User>(1);',
    'user!.name;',
    'log(find(id)!);',
    'class A { private count = 0; }',
    'class A { readonly id = 0; }',
    'class A { count: number = 0; }',
    'class A { count?: number; }',
    'class A { constructor(private id) {} }',
    'class A implements B {}',
  ])('%j is TypeScript', (source) => expectExplained(source + ending, 'is TypeScript'));

  test.each([
    'const a = <div>Hi</div>;',
    'function A() {\n  return (\n    <>\n    </>\n  );\n}',
    'render(<App name="a" />);',
    '<script>\nlog(1);\n</script>',
  ])('%j is JSX or HTML', (source) => expectExplained(source + ending, 'JSX or HTML'));

  test.each([
    'log(a: 1);',
    'log(type name);',
    'const { type id, amount } = a;',
    'const b = a ? a.catch(fail : a;',
    'const f = () => { id: 1, at: Date.now() };',
    'const { a as b } = c;',
    'const a = { b: 1 c: Error };',
    'if (a): log(1)',
    'if (a =< b) {}',
    'log(a < b c);',
    'async function f() { await get(a b); }',
    'const a = { await: 1 b: 2 };',
    "/*\n```js\n*/\nconst fence = '```';\nlog(a b);",
  ])('%j is a plain slip', async (source) => {
    expect(await explanationOf(source + ending)).not.toMatch(/TypeScript|JSX|fence|async/);
  });
});

describe.each([
  ['```js\nCODE\n```', 'lines 1 and 3'],
  ['```\nCODE\n```\n', 'lines 1 and 3'],
  ['````javascript\nCODE\n````', 'lines 1 and 3'],
  ['~~~js\nCODE\n~~~', 'lines 1 and 3'],
  ['```js\nCODE\nlog(`a ${b}`);\n```', 'lines 1 and 4'],
  ["Here's the code:\n\n```js\nCODE\n```\nIt returns 1.", 'lines 3 and 5'],
  ['Answer\n```js\nCODE\n```', 'lines 2 and 4'],
  ['$ cat a.js\n```js\nCODE\n```', 'lines 2 and 4'],
  ['```js\nCODE', 'line 1 '],
  ['CODE\n```', 'line 2 '],
  ['CODE```', 'line 1 '],
])('the fence in %j is named', (pasted, where) => {
  test('in a run', () => expectExplained(pasted.replace('CODE', 'console.log(1);'), `fence on ${where}`));

  test('in an answer', async () => {
    const { error } = await gradeBody('run()', pasted.replace('CODE', 'export function run() {}'));
    expect(error.explanation).toContain(`fence on ${where}`);
  });
});

test('a fence in a module keeps the message and position that V8 gives', async () => {
  const result = await runner.run({ files: { 'main.js': '```js\n1\n```;\nexport {};' }, entry: 'main.js' });
  expect(result.console[0].text).toMatch(/^Uncaught TypeError: "" is not a function\s+at main\.js:1:3/);
});

test.each([
  ["fetch('/api/cut').then((r) => { r.json(); })", 'its body broke off'],
  ["await (await fetch('/api/cut')).text()", 'its body broke off'],
  ["const r = await fetch('/api/cut'); r.clone().blob()", 'its body broke off'],
  ["try { await (await fetch('/api/cut')).arrayBuffer() } catch (e) { throw e }", 'its body broke off'],
  ["await fetch('/api/cut'); await fetch('/api/offline')", 'No response arrived'],
  ["prompt('Age?')", 'no dialogs, so prompt cannot ask'],
  ["window.confirm('Sure?')", 'no dialogs, so confirm cannot ask'],
  ["alert('Hi')", 'Use console.log'],
  ['new XMLHttpRequest()', 'Use fetch'],
  ['requestAnimationFrame(() => {})', 'Use setTimeout'],
  ["new WebSocket('wss://a.example')", 'The sandbox has no WebSocket'],
  ["document.querySelector('p')", 'Choose the page runtime'],
  ['new DOMParser()', 'Choose the page runtime'],
  ['process.exit(1)', 'Choose the node runtime'],
  ["require('lodash')", 'Choose the node runtime'],
  ["import 'node:fs'; require('node:path')", 'This file is an ES module'],
  ["import 'node:fs'; window.onerror = null", 'Node has no window'],
  ['$ node main.js', 'a command for a terminal'],
  ['const total = item.quantiy);', 'This ) has nothing to close'],
  ['const gauge = {}; guage.read()', 'Did you mean `gauge`?'],
  ['consle.log(1)', 'Did you mean `console`?'],
  ['[].foreach(() => {})', 'Did you mean `forEach`?'],
  ['const a = { read() {} }; a.raed()', 'Did you mean `read`?'],
])('%j is explained', expectExplained);

test.each(["'a'.push(1)", '{ const item = 1; } const items = []; item', 'const a = 1; b'])(
  '%j gets no guess at a spelling',
  async (source) => expect(await explanationOf(source)).not.toContain('Did you mean'),
);

test.each([
  ['TypeError: Failed to fetch', 'before the response or during its body'],
  ['TypeError: "" is not a function', 'Markdown fence'],
  ['ReferenceError: await is not defined', 'async function'],
])('%s is explained from its heading alone', (heading, text) => {
  expect(explainUncaught(heading, false)).toContain(text);
});
