import { afterAll, expect, test } from 'vitest';
import { createNodeRunner } from '../../src/runner/node.ts';

const runner = createNodeRunner();
const run = (source, more) => runner.run({ files: { 'main.js': source }, entry: 'main.js', ...more });
const output = async (...args) => (await run(...args)).console.map(({ text }) => text).join('\n');

afterAll(() => runner.stop());

test('a run leaves nothing for the next', async () => {
  await run(
    "leaked = 1; Array.prototype.extra = 1; localStorage.a = 1; fetch('/api/flaky'); fetch('/api/flaky'); setTimeout(() => {}, 500)",
  );
  const probe =
    "console.log(typeof leaked, [].extra, localStorage.length, performance.now(), (await fetch('/api/flaky')).status)";
  expect(await output(probe)).toBe('undefined undefined 0 0 503');
});

test('nothing of the host can be reached', async () => {
  expect(
    await output(
      'console.log(typeof process, typeof require, typeof document, typeof postMessage, typeof __bridge, typeof __kernel)',
    ),
  ).toBe(Array(6).fill('undefined').join(' '));
  for (const specifier of ['../package.json', 'faultline:runtime', 'faultline:file-runtime/other.js']) {
    expect(await output(`await import('${specifier}').catch((error) => console.log(error.stack))`)).toMatch(
      /^TypeError: Failed to [^\n]*$/,
    );
  }
});

test("the node runtime's files and environment are not the host's", async () => {
  const source = `import fs from 'node:fs';
    console.log(fs.existsSync(${JSON.stringify(import.meta.filename)}), Object.keys(process.env), typeof __kernel);`;
  expect(await output(source)).toBe("false [ 'HOME', 'PATH' ] undefined");
});

test('runs repeat exactly, unless they are live', async () => {
  const source = 'console.log(Math.random(), Date.now())';
  expect(await output(source)).toBe(await output(source));
  const before = Date.now();
  const [random, time] = (await output(source, { live: true })).split(' ');
  expect(random).not.toBe((await output(source, { live: true })).split(' ')[0]);
  expect(Number(time)).toBeGreaterThanOrEqual(before);
});

test('entries carry their level and virtual time', async () => {
  const result = await run("console.warn('a'); setTimeout(() => console.assert(false, 'b'), 3_600_000)");
  expect(result.console).toEqual([
    { level: 'warn', text: 'a', time: 0 },
    { level: 'error', text: 'Assertion failed: b', time: 3_600_000 },
  ]);
});

test('a scripted network gives its replies in order, with their delays', async () => {
  const network = { 'POST /api/stock/*': [{ status: 503, delay: 200 }, { fail: 'drop' }, { json: 4 }] };
  const source = `for (let i = 0; i < 4; i++) console.log(await fetch('/api/stock/7', { method: 'POST' }).then((r) => r.status, String), performance.now());
console.log((await fetch('/api/stock/7')).status, (await fetch('/api/products')).status, await fetch('https://elsewhere.example/').catch(String));`;
  expect(await output(source, { network })).toBe(
    '503 200\nTypeError: Failed to fetch 200\n200 200\n200 200\n404 200 TypeError: Failed to fetch',
  );
});

test('an import may leave out .js, and a missing one is named', async () => {
  const files = {
    'main.js': "import { a } from './lib/a'; console.log(a)",
    'lib/a.js': "export { a } from '../b.js'",
    'b.js': 'export const a = 1',
  };
  expect(await output('', { files })).toBe('1');
  expect(await output("import './absent.js'")).toContain(
    '"./absent.js", imported by main.js: there is no such file',
  );
});

test.each([
  ['null.total', 'The value before ".total" is null'],
  ['({}).total()', 'The code calls {}.total'],
  ["Promise.reject(new Error('a'))", 'nothing handled it'],
  ["throw 'a'", 'not an Error'],
  ['const a = “b”', '“ is a smart quote'],
  ['if (a) {', 'something is still open'],
])('%s is explained', async (source, explanation) => {
  expect((await run(source)).console[0].explanation).toContain(explanation);
});
