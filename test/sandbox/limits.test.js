import { afterAll, afterEach, expect, test } from 'vitest';
import { createNodeRunner } from '../../src/runner/node.ts';
import { StoppedError } from '../../src/sandbox/errors.ts';

const runner = createNodeRunner();
const run = (source, more) => runner.run({ files: { 'main.js': source }, entry: 'main.js', ...more });
const texts = (result) => result.console.map(({ text }) => text);

afterEach(async () => expect(texts(await run('console.log(1 + 1)')), 'the next run').toEqual(['2']));
afterAll(() => runner.stop());

test('the time limit names the line, and neither catch nor finally runs', async () => {
  const result = await run(
    "console.log('start');\ntry {\n  while (true) {}\n} catch { console.log('catch') } finally { console.log('finally') }",
  );
  expect(result.limit).toMatchObject({ kind: 'time', position: { line: 3 } });
  expect(texts(result)).toEqual(['start', result.limit.message]);
});

test('a built-in that cannot be interrupted is ended, and the output before it is kept', async () => {
  const result = await run("console.log('start');\n('a'.repeat(2e6)).indexOf('a'.repeat(1e6) + 'b');");
  expect(result.limit.message).toContain('inside a built-in function');
  expect(texts(result)).toEqual(['start', result.limit.message]);
});

test.each([
  [
    'buffers',
    'const keep = []; try { for (;;) keep.push(new Uint8Array(1e6)) } catch { console.log("caught") }',
  ],
  ['strings', 'const keep = []; for (;;) keep.push("x".repeat(5000))'],
  ['one allocation', 'new ArrayBuffer(200 * 1024 * 1024)'],
  ['a promise job', 'Promise.resolve().then(() => new ArrayBuffer(2e8)).catch(() => console.log("caught"))'],
  ['a listener', 'onunhandledrejection = () => new ArrayBuffer(2e8); Promise.reject(1)'],
])('the memory limit stops %s', async (_, source) => {
  const result = await run(source);
  expect(result.limit?.kind).toBe('memory');
  expect(result.console).toHaveLength(1);
});

test('100 MiB is within the memory limit', async () => {
  expect(texts(await run('console.log(new Uint8Array(100 * 1024 * 1024).length)'))).toEqual(['104857600']);
});

test('10,000 timer callbacks run, and one more is stopped with its timer', async () => {
  const ticking = (count) =>
    `let n = 0;\nconst id = setInterval(() => ++n === ${count} && clearInterval(id), 5);`;
  expect((await run(ticking(10_000))).status).toBe('ok');
  expect((await run(ticking(10_001))).limit.message).toContain(
    'The setInterval on line 2 of main.js was still running',
  );
  expect((await run('function poll() {\n  setTimeout(poll, 5);\n}\npoll();')).limit.message).toContain(
    'The setTimeout on line 2',
  );
});

test('the console is cut at 1,000 entries, and still shows what ended the program', async () => {
  const result = await run("for (let i = 1; i <= 5000; i++) console.log(i);\nthrow new Error('last');");
  expect(result.status).toBe('uncaught');
  expect(texts(result).slice(999)).toEqual([
    '1000',
    expect.stringContaining('Output was cut'),
    expect.stringMatching(/^Uncaught Error: last/),
  ]);
});

test('the console is cut at 256 KiB', async () => {
  const shown = texts(await run("for (let i = 0; i < 5; i++) console.log('x'.repeat(100_000));"));
  expect(shown.pop()).toContain('Output was cut');
  expect(shown.join('')).toHaveLength(256 * 1024);
});

test('a file over 256 KiB is refused by name, counting bytes', async () => {
  expect((await run(`//${'x'.repeat(256 * 1024 - 2)}`)).status).toBe('ok');
  expect((await run(`//${'é'.repeat(128 * 1024)}`)).limit.message).toContain(
    'main.js is larger than 256 KiB',
  );
  const files = { 'main.js': "import './big.js'", 'big.js': ' '.repeat(300_000) };
  expect((await run('', { files })).limit.message).toContain('big.js is larger');
});

test('source nested too deeply to parse gets a message', async () => {
  expect((await run('['.repeat(100_000))).status).toMatch(/^(limit|syntax-error)$/);
});

test('a busy wait on the clock ends', async () => {
  expect(
    texts(await run('const end = Date.now() + 3000; while (Date.now() < end); console.log("done")')),
  ).toEqual(['done']);
});

test('stop ends the running job and those that wait', async () => {
  const jobs = Promise.allSettled([run('for (;;);'), run('1')]);
  runner.stop();
  expect((await jobs).map(({ reason }) => reason)).toEqual([
    expect.any(StoppedError),
    expect.any(StoppedError),
  ]);
});
