import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { outline, runner } from '../tracer/support.js';

/** Shows each call of the automatic runtime as data. */
const RUNTIME = {
  jsx: (type, props, key) => ({ call: 'jsx', type, props, key }),
  jsxs: (type, props, key) => ({ call: 'jsxs', type, props, key }),
  Fragment: 'Fragment',
};
const packages = {
  'react/jsx-runtime': `export const jsx = ${RUNTIME.jsx}, jsxs = ${RUNTIME.jsxs}, Fragment = 'Fragment';`,
};

const run = (entry, source, more) => runner.run({ files: { [entry]: source, ...more }, entry, packages });
const texts = (result) => result.console.map(({ text }) => text);

function underEsbuild(loader, source) {
  const printed = [];
  const { code } = transformSync(source, { loader, jsx: 'automatic', format: 'cjs' });
  const console = { log: (text) => printed.push(text) };
  runInNewContext(code, { console, require: () => RUNTIME, module: {} });
  return printed;
}

const SHOW = 'const show = (value) => console.log(JSON.stringify(value));\n';

test.each([
  'let a: number = 1, b!: string; show([a as unknown as string, b!, a satisfies number])',
  'function f<T>(this: void, a?: T, { b }: { b?: T } = {}, ...c: T[]): T[] { return [a!, b!, ...c] } show(f<number>(1))',
  'function f(a: string): string;\nfunction f(a: any) { return a }\nshow(f("x"))',
  'abstract class A<T> { abstract x: T; abstract m(): void; declare d: 1; [key: string]: unknown; protected static readonly s = 1; o?: T; n!: T }\nclass B extends A<1> implements Object, Iterable<1> { override m?(): void {} private async *g<U>() {} }\nshow([Object.keys(new B()), B.s])',
  'class A { a = 1\n private ["b"] = 2\n public *c() {} }\nshow(new A())',
  'const a = show\ntype T = 1\n(2)\ninterface I {}\n[3].forEach(a)',
  'const f = (a: number): {\n b: number\n} => ({ b: a }); show(f(1))',
  'function f() { return <\nT,\n>(a: T) => a } show(f()(1)); show(typeof (async <T,>(a: T) => a))',
  'const a = (1) as number\n;[a].forEach(show); if (a) show(new Map<string, 1>().size); show(show<1> === show)',
  'declare const z: 1; declare global { var y: 1 } namespace N { export type T = 1 } declare enum E {} show(typeof N)',
  'try { throw 1 } catch (error: unknown) { show(error) } for (const a of [1] as const) show(a)',
  'const type = 1, as = 2, declare = 3; show([type, as, declare, 1 < 2, { a: 1 }?.a!.toFixed?.()])',
  'interface I { pick<const T>(a: T): T } type F = <const T>(a: T) => T; show(1)',
  'interface I {} type T = 1; const v = 1; export { I, v, type T }; export default I; show(v)',
])('TypeScript runs as it does when compiled: %s', async (source) => {
  const expected = underEsbuild('ts', SHOW + source);
  expect(texts(await run('main.ts', SHOW + source))).toEqual(expected);
});

test.each([
  '<a />',
  '<></>',
  '<a b="1 &amp; &#x32;" c data-d={(1, 2)} e=<i>j</i> xlink:f=\'"\' {...{ g: 1 }} />',
  "<a>\n  one\n  two {1} {/* none */}\n  &nbsp;three&#32;\n  &unknown; &#x1F600; it's\n</a>",
  '<ul key={1}>{[1, 2].map((n) => <li key={n} id="a">{n > 1 && <b>big</b>}</li>)}</ul>',
  '<Tag><ui.Tag /><my-tag></my-tag>{"x"}{`y${<a />.type}`}</Tag>',
  '<a> </a>',
  '<a /* c */ b = {1} // d\n>{...[1, 2]}</a>',
  'await Promise.resolve(<a>{await 1}</a>)',
])('JSX makes the same calls as when compiled: %s', async (element) => {
  const source = `${SHOW}const Tag = 'T', ui = { Tag };\nconst later = async () => show(${element});\nlater();`;
  const expected = underEsbuild('jsx', source);
  await new Promise(setImmediate);
  expect(expected).toHaveLength(1);
  expect(texts(await run('main.jsx', source))).toEqual(expected);
  expect(texts(await run('main.tsx', source))).toEqual(expected);
});

describe('positions are those of the source', () => {
  const source = `const user: { name?: string } = {};
const view = <p title="é" onClick={(): number => user.name!.length}>Hello</p>;
view.props.onClick();`;

  test('in a stack', async () => {
    const column = source.split('\n')[1].indexOf('length') + 1;
    expect(texts(await run('main.tsx', source))).toEqual([
      `Uncaught TypeError: Cannot read properties of undefined (reading 'length')\n    at onClick (main.tsx:2:${column})\n    at main.tsx:3:12`,
    ]);
  });

  test('in a trace, which shows the source as written', async () => {
    const trace = await runner.trace({ files: { 'main.tsx': source }, entry: 'main.tsx', packages });
    expect(trace.files).toEqual({ 'main.tsx': source });
    expect(outline(trace.steps)).toContain('throw 2');
    expect(trace.status).toBe('uncaught');
  });

  test('a trace shows an element as a tag', async () => {
    const make = "{ $$typeof: Symbol.for('react.transitional.element'), type }";
    const files = { 'main.js': `const make = (type) => (${make});\nmake('p');\nmake(function Cart() {});` };
    const steps = JSON.stringify((await runner.trace({ files, entry: 'main.js' })).steps);
    for (const tag of ['<p />', '<Cart />']) expect(steps).toContain(tag);
  });

  test.each([
    ['a.jsx', 'let a = <div>\n  <p></div>;', 'Expected corresponding JSX closing tag for <p>', 2, 6],
    ['a.jsx', 'let a = <p /><p />;', 'Adjacent JSX elements must be wrapped in an enclosing tag', 1, 14],
    ['a.jsx', 'let a: number;', "Unexpected token ':'", 1, 6],
    ['a.ts', 'let a: number = ;', "Unexpected token ';'", 1, 17],
    ['a.ts', 'let a: 1;\nlet a: 2;', "Identifier 'a' has already been declared", 2, 5],
    ['a.ts', '\nenum A {}', 'TypeScript enum is not supported in strip-only mode', 2, 1],
    [
      'a.ts',
      'namespace A { let a }',
      'TypeScript namespace declaration is not supported in strip-only mode',
      1,
      1,
    ],
    [
      'a.ts',
      'class A { constructor(private a) {} }',
      'TypeScript parameter property is not supported in strip-only mode',
      1,
      23,
    ],
  ])('in a syntax error: %s %j', async (file, text, message, line, column) => {
    expect(await runner.checkSyntax(file, text)).toMatchObject({ message, position: { file, line, column } });
  });
});

test('imports find other languages, and those that name only types load nothing', async () => {
  const main = `import type { A } from 'absent';
import Absent, { B } from './absent.js';
import { type C, D, one } from './one.js';
import { two } from './two';
import { three } from './three.js';
const all: (A | B | C | D | Absent)[] = [one, two.type, three.type];
console.log(all.join());`;
  const result = await run('main.ts', main, {
    'one.ts': 'export type C = 1; export interface D {} export const one: C = 1;',
    'two.tsx': 'export const two = <b />;',
    'three.jsx': 'export const three = <i />;',
  });
  expect(texts(result)).toEqual(['1,b,i']);
});
