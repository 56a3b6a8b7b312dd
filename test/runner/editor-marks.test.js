import { afterAll, describe, expect, test } from 'vitest';
import { createNodeRunner } from '../../src/runner/node.ts';
import { fieldMarks } from '../support/editor-marks.js';

const runner = createNodeRunner();
afterAll(() => runner.stop());

/** Each mark's kind, and the text under it. */
async function marks(source, field) {
  const found = await fieldMarks(runner, source, field);
  return found.map(({ kind, start, end }) => `${kind} ${source.slice(start, end)}`);
}

describe('languages', () => {
  test.each([
    [
      'jsx',
      "import React from 'react'; import { Row } from './a.js'; export default <Row a-b='1' c>It's {1}</Row>;",
    ],
    [
      'jsx',
      "import * as ui from './a.js'; const rest = {}; export default <><ui.Row {...rest} /><my-tag /></>;",
    ],
    [
      'tsx',
      "import * as React from 'react'; export const A = <T,>({ a }: { a: T }) => <p>{a as string}</p>;",
    ],
    ['ts', "import type { A } from './a.js'; import { type B, C } from './a.js'; export let c: C;"],
    ['ts', "import * as all from './a.js'; export let c: all.C;"],
    ['ts', "const CODES = ['a'] as const; export type Code = (typeof CODES)[number];"],
    ['ts', 'class Local {} interface Shape { a: Local } export class B implements Shape { a!: Local }'],
    ['ts', "import { A } from './a.js'; type B = 1; export type { A }; export { B };"],
    [
      'ts',
      'declare const VERSION: string; declare global { var shared: 1 } export default VERSION + shared;',
    ],
    [
      'ts',
      'export function f(a: 1): 1; export function f(this: Window, a?: unknown): a is Error { return !a; }',
    ],
    ['ts', 'export abstract class A<T> { abstract f(): T; private readonly b = new Map<string, T>(); }'],
    ['html', '<p class="a">It\'s\u00a0here</p>'],
  ])('right %s gets no mark: %s', async (language, source) => {
    expect(await marks(source, { file: `main.${language}` })).toEqual([]);
  });

  test.each([
    ['jsx', 'export default <Rwo a={vlaue}>{ui.b}</Rwo>;', ['unknown Rwo', 'unknown vlaue', 'unknown ui']],
    [
      'jsx',
      'const count = 1; function Row() {} export default <p>count Row</p>;',
      ['unused count', 'unused Row'],
    ],
    ['jsx', 'export default <p><b></p>;', ['syntax <']],
    ['ts', "import { a, b } from './a.js'; const c: number = b(d);", ['unknown d', 'unused a', 'unused c']],
    ['ts', 'let a: = 1;', ['syntax =']],
    ['ts', 'enum A { b }', ['syntax enum']],
    ['js', 'let a: number;', ['syntax :']],
  ])('in %s, %j is marked', async (language, source, expected) => {
    expect(await marks(source, { file: `main.${language}` })).toEqual(expected);
  });

  test('a global that a TypeScript file adds is known to the others', async () => {
    expect(await marks('shared;', { others: { 'a.ts': '(globalThis as any).shared = 1;' } })).toEqual([]);
  });
});

describe('runtimes', () => {
  const html = '<p id="total"></p>';
  const NAMES = 'document window process Buffer setImmediate require module __dirname total ReadableStream';

  test.each([
    [undefined, ''],
    [undefined, "import 'node:fs';"],
    [undefined, "require('fs');"],
    ['node', ''],
    ['node', 'export {};'],
    ['page', ''],
    ['page', "import 'node:path';"],
  ])(
    'with the runtime %s and %j, a name is marked exactly if a run finds it missing',
    async (runtime, start) => {
      const tries = NAMES.split(' ').map(
        (name) => `try { ${name}; } catch { console.log('unknown ${name}'); }`,
      );
      const source = [start, ...tries].join('\n');
      const run = await runner.run({ files: { 'main.js': source }, entry: 'main.js', runtime, html });
      expect(run.status).toBe('ok');
      const missing = run.console.map(({ text }) => text);
      expect(await marks(source, { runtime, others: { 'page.html': html } })).toEqual(missing);
    },
  );

  test('an id that the code gives is a global of its page', async () => {
    const source = `document.body.innerHTML = '<p id="a"></p>'; a.id = 'b'; const id = c; b.append(id);`;
    expect(await marks(source, { runtime: 'page' })).toEqual(['unknown c']);
  });

  test('an answer cannot choose its runtime, but its tests can', async () => {
    const source = "import 'node:fs'; process.cwd(); require('path');";
    const answer = { file: 'solution.js', kind: 'write' };
    expect(await marks(source, answer)).toEqual(['unknown process', 'unknown require']);
    const plan = { tests: { 'examples.test.js': "import 'node:fs';" } };
    expect(await marks(source, { ...answer, plan })).toEqual([]);
  });
});

describe('type errors', () => {
  const plan = {
    kind: 'write',
    language: 'ts',
    helpers: { 'lock.ts': 'export const lock = { held: false };' },
    packages: {},
    tests: { 'examples.test.ts': "import { test } from 'vitest'; test('a', () => {});" },
    declarations: { files: {}, imports: {} },
  };
  const answer = { file: 'solution.ts', kind: 'write', plan };
  const faulty = "import { lock } from './lock.js';\n// @ts-ignore\nexport const a: string = lock.held;";

  test('they are those of the verdict', async () => {
    const [{ line, subject }] = await fieldMarks(runner, faulty, answer);
    const { tests } = await runner.grade({ plan, answer: faulty });
    expect(tests[0].message.split('\n')[0]).toBe(`Line ${line}: ${subject}`);
    expect(await marks(faulty, answer)).toEqual(['type a']);
  });

  test('an unknown name or a syntax error is marked once', async () => {
    expect(await marks('export const a = nope;', answer)).toEqual(['unknown nope']);
    expect(await marks('export const a: string = (1;', answer)).toEqual(['syntax ;']);
  });

  test("those of a fix exercise's starter stay unmarked, and the learner's own do not", async () => {
    const source = `export const b: number[] = [''];\n${faulty} // Mine.`;
    expect(await marks(source, { ...answer, kind: 'fix', original: faulty })).toEqual(["type ''"]);
  });

  test('an example has none', async () => {
    expect(await marks('export const a: string = 1;', { file: 'main.ts' })).toEqual([]);
  });
});
