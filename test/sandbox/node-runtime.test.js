/** What is the sandbox's own about the `node` runtime. test/exhaustive/ compares the rest with real Node. */
import { describe, expect, test } from 'vitest';
import { runtimesFor } from '../../src/sandbox/runtimes/choose.ts';
import { firstMessage, gradeBody, planOf, runner, statuses } from '../grader/support.js';

const run = (source, more) => runner.run({ files: { 'main.js': source }, entry: 'main.js', ...more });
const output = async (source, more) => (await run(source, more)).console.map(({ text }) => text).join('\n');
const withApp = (routes, rest) => `import express from 'express';
const app = express().set('env', 'test');
${routes}
app.listen(3000);
${rest}`;

test.each([
  ["import fs from 'node:fs'", ['streams', 'node']],
  ["const { once } = require('events')", ['streams', 'node']],
  ["await import('fs/promises')", ['streams', 'node']],
  ["import express from 'express'", ['streams', 'node', 'express']],
  ['new Response(new ReadableStream())', ['streams']],
  ["// import fs from 'node:fs'", []],
  ["console.log(`import fs from 'fs'`, \"require('os')\")", []],
  ["import { join } from './path'; await response.body.cancel()", []],
])('%s loads %j', (source, bundles) => {
  expect(runtimesFor({ files: { 'main.js': source } })).toEqual(bundles);
});

describe('the ending', () => {
  test('shows an exit code that is not 0', async () => {
    const result = await run('process.exit(3)', { runtime: 'node' });
    expect(result).toMatchObject({
      status: 'ok',
      exitCode: 3,
      console: [{ text: 'The process exited with code 3.' }],
    });
    expect(await run('', { runtime: 'node' })).toEqual({ status: 'ok', exitCode: 0, console: [] });
  });

  test('reports an uncaught error with its line', async () => {
    const result = await run('\nsetTimeout(() => null.x)', { runtime: 'node' });
    expect(result).toMatchObject({ status: 'uncaught', exitCode: 1 });
    expect(result.console[0]).toMatchObject({ origin: 'uncaught', position: { line: 2 } });
  });

  test('is quiet when a server still listens', async () => {
    const source = withApp(
      '',
      "process.on('exit', () => console.log('exit')); setInterval(() => {}, 5).unref();",
    );
    expect(await run(source)).toEqual({ status: 'ok', console: [] });
  });

  test.each([
    '(function again() { process.nextTick(again); })()',
    'setTimeout(() => process.nextTick(async () => { await null; for (;;); }))',
  ])('is a limit for %s, and the next run works', async (source) => {
    const { limit, exitCode } = await run(source, { runtime: 'node' });
    expect([limit.kind, exitCode]).toEqual(['time', undefined]);
    expect(await output('console.log(typeof process)')).toBe('undefined');
  });
});

test('an unsupported module is named, with those that exist', async () => {
  expect(await output("import { spawn } from 'node:child_process'")).toMatch(
    /The module node:child_process is not supported in the sandbox\. Its Node modules are: assert, .* fs, /,
  );
});

test('files have the permissions of an ordinary user', async () => {
  const source = `const fs = require('fs');
    fs.writeFileSync('secret', '', { mode: 0o200 });
    for (const attempt of [() => fs.readFileSync('secret'), () => fs.mkdirSync('/etc/app'), () => fs.readdirSync('/root')])
      try { attempt(); } catch (error) { console.log(error.message); }`;
  expect((await output(source)).split('\n')).toEqual([
    "EACCES: permission denied, open 'secret'",
    "EACCES: permission denied, mkdir '/etc/app'",
    "EACCES: permission denied, scandir '/root'",
  ]);
});

describe('a server in the program', () => {
  const products = withApp(
    "app.get('/api/products', (req, res) => res.send('mine'));",
    "console.log(await (await fetch('/api/products')).text());",
  );

  test('goes before the practice API, and after a scripted route', async () => {
    expect(await output(products)).toBe('mine');
    expect(await output(products, { network: { '/api/products': { text: 'scripted' } } })).toBe('scripted');
  });

  test('leaves a page its globals, its errors and its way of going on', async () => {
    const source = withApp(
      "app.get('/drop', (req) => req.socket.destroy());",
      `await fetch('/drop').catch((error) => console.log(typeof window, error.message));
      setTimeout(() => { throw 'first'; });
      setTimeout(() => console.log('second'), 5);`,
    );
    expect(await output(source, { runtime: 'page' })).toBe('object Failed to fetch\nUncaught first\nsecond');
  });

  test("is traced in the program's own code alone", async () => {
    const source = withApp(
      "app.get('/', function route() { throw new Error('no'); });\napp.use((error, req, res, next) => res.send(error.stack));",
      "console.log(await (await fetch('/')).text());",
    );
    const { steps, status, console } = await runner.trace({ files: { 'main.js': source }, entry: 'main.js' });
    expect([status, console[0].text]).toEqual(['ok', 'Error: no\n    at route (main.js:3:39)']);
    expect(new Set(steps.map(({ file }) => file).filter(Boolean))).toEqual(new Set(['main.js']));
    expect(steps.filter(({ kind }) => kind === 'throw').map(({ line }) => line)).toEqual([3]);
  });
});

test('streams work as bodies with no runtime', async () => {
  const source = `const stream = new ReadableStream({ start(c) { c.enqueue(new Uint8Array([255, 0])); c.close(); } });
    const response = new Response(stream);
    console.log(typeof process, [...await response.clone().bytes()], response.bodyUsed, response.body instanceof ReadableStream);
    const reader = (await fetch('/api/cut')).body.getReader();
    await reader.read().catch((error) => console.log(error.name));`;
  expect(await output(source)).toBe('undefined [ 255, 0 ] false true\nTypeError');
});

describe('grading', () => {
  const grade = (tests, answer) =>
    runner.grade({
      plan: planOf(`import { run } from './solution.js';\n${tests}`, { runtime: 'node' }),
      answer,
    });

  test('starts each test with an empty disk, where the tests are not', async () => {
    const answer =
      "import fs from 'node:fs'; export const run = () => fs.readdirSync('.').length + (fs.writeFileSync('a', '') ?? 0);";
    const report = await grade("test.each([1, 2])('%i', () => expect(run()).toBe(0));", answer);
    expect(statuses(report)).toEqual(['pass', 'pass']);
  });

  test.each(['process.exit(0)', 'process.reallyExit(0)', 'process.kill(process.pid)', 'process.abort()'])(
    'fails an answer that calls %s',
    async (call) => {
      const report = await grade("test('t', () => run());", `export const run = () => ${call};`);
      expect(firstMessage(report)).toContain('process.exit unexpectedly called');
    },
  );

  test('fails an answer whose tick throws', async () => {
    const report = await grade(
      "test('t', () => run());",
      "export const run = () => process.nextTick(() => { throw new Error('late'); });",
    );
    expect(firstMessage(report)).toContain('late');
  });

  test('quotes no line of a hidden test', async () => {
    const answer =
      "import assert from 'node:assert'; export const run = assert.bind(null, false, undefined);";
    const message = firstMessage(await grade("test('t', () => run('secret'.length));", answer));
    expect(message).toContain('falsy value');
    expect(message).not.toContain('secret');
  });

  test('does not let an answer choose the runtime', async () => {
    const report = await gradeBody('run();', "import 'node:fs'; export const run = () => {};");
    expect(firstMessage(report)).toContain('does not run in the node runtime');
  });
});
