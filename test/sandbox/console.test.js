// The expected text comes from Node's own console.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { runInThisContext } from 'node:vm';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { createNodeRunner } from '../../src/runner/node.ts';

const runner = createNodeRunner();
afterAll(() => runner.stop());

function printedByNode(source) {
  let text = '';
  const stream = new Writable({ write: (chunk, _, done) => ((text += chunk), done()) });
  const { stackTraceLimit, prepareStackTrace } = Error;
  try {
    runInThisContext(`(console) => { Error.stackTraceLimit = 0; ${source} }`)(
      new Console({ stdout: stream, colorMode: false }),
    );
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  }
  return text;
}

async function expectSameAsNode(source) {
  const result = await runner.run({
    files: { 'main.js': `Error.stackTraceLimit = 0; ${source}` },
    entry: 'main.js',
  });
  expect(result.console.map(({ text }) => `${text}\n`).join('')).toBe(printedByNode(source));
}

test.each([
  "console.log('text', 1, -0, 2n, null, undefined, Symbol('s'), ['text', -0, \"it's\", 'a\\nb', '\\x01'])",
  'console.log([], {}, [[]], new Map(), new Set(), Object.create(null), new (class Empty {})())',
  'console.log({ a: { b: { c: { d: 1 } } }, list: [[[[1]]]], kind: { a: { b: new (class Deep { x = 1 })() } } })',
  "console.log(new Map([['a', { b: 1 }], [{}, new Set([1, 2])]]), new WeakMap(), new WeakSet())",
  'const a = { list: [] }; a.list.push(a, a.list); console.log(a)',
  'const p = Promise.reject(3); p.catch(() => {}); console.log(p, Promise.resolve({ a: 1 }), new Promise(() => {}))',
  'console.log(function named() {}, () => {}, async function load() {}, function* steps() {}, class A {}, class B extends Map {}, Math.max)',
  'console.log(Object.assign(function f() {}, { a: 1 }), Object.assign([1], { a: 1 }), Object.assign(/a/g, { a: 1 }))',
  "console.log({ get a() { throw 1 }, set b(v) {}, get c() {}, set c(v) {}, 'd-e': 1, $f: 2, [Symbol('g')]: 3 })",
  "console.log(new Date(0), new Date(NaN), new Number(1), new String('a'), new Uint8Array(3), (function () { return arguments })(1))",
  'console.log([1, , , 4], new Array(5), Array.from({ length: 120 }, (_, i) => i * 7))',
  "console.log(Array.from({ length: 30 }, (_, i) => 'item'.repeat(i % 3)), { text: 'a long line of text\\n'.repeat(6) })",
  "console.log(new Proxy({ a: 1 }, { get() { throw 1 } }), { [Symbol.toStringTag]: 'Tag' }, (function* () {})(), JSON)",
  "console.log(new Error('a'), [new TypeError('b')], Object.assign(new Error('c'), { code: 1, name: 'Named' }))",
  "console.log(new Error('a', { cause: new Error('b', { cause: 'c' }) }), new AggregateError([new Error('d')], 'e'))",
  "class ParseError extends Error {} class Oops extends Error {} console.log(new ParseError('a'), new Oops('b'))",
  "const e = new Error('a'); e.cause = e; console.log(e)",
  "console.log('%s|%s|%s|%d|%i|%f|%j|%O|%c%%|%x', 'a', { a: { b: 1 } }, 2n, '1.5', '1.5', '1.5px', { a: 1 }, [1], 'color: red', 'rest', {})",
  "console.log('%s %s', 'only one'); console.log('100%'); console.log(); console.log(1, '%s')",
  "console.group('a'); console.log({ long: 'x'.repeat(70), more: 'y'.repeat(20) }); console.groupEnd(); console.count(); console.count()",
  "console.table([{ a: 1, b: 'x' }, { a: 2, c: [1] }]); console.table({ row: { a: 1 }, plain: 2 }); console.table([{ a: 1, b: 2 }], ['b'])",
  "console.table(new Map([['a', 1]])); console.table([[1, 2], [3]]); console.table('plain'); console.dir({ a: { b: {  c: {} } } }, { depth: 0 })",
])('%s', expectSameAsNode);

test('generated values print as they do in Node', async () => {
  const value = fc.anything({
    withBigInt: true,
    withMap: true,
    withSet: true,
    withDate: true,
    maxDepth: 4,
    maxKeys: 9,
  });
  const property = fc.asyncProperty(value, (generated) =>
    expectSameAsNode(`console.log([${fc.stringify(generated)}])`),
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
