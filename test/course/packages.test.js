import { expect, test } from 'vitest';
import { findImports } from '../../src/course/imports.ts';
import { bundlePackages } from '../../src/course/packages.ts';
import { headerOf } from '../../src/sandbox/package-format.ts';
import { firstMessage, planOf, runner } from '../grader/support.js';
import { folderWith } from '../support/course-folder.js';

const installed = (name, code) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name }),
  [`node_modules/${name}/index.js`]: code,
});

const root = folderWith({
  ...installed('count', 'let count = 0; exports.next = () => ++count;'),
  ...installed('left', "export { next as left } from 'count';"),
  ...installed('right', "Object.assign(exports, { ['ri' + 'ght']: require('count').next });"),
  ...installed('broken', "exports.early = 1; throw new RangeError('not today');"),
  ...installed('endless', 'for (;;);'),
  ...installed('slow', 'for (let count = 0; count < 1e7; count++);'),
  ...installed('waits', 'export let value = await 1; export const change = () => value++;'),
  ...installed('server', "module.exports = require('events');"),
  ...installed('probes', "try { require('worker_threads'); } catch { exports.isAlone = true; }"),
  ...installed('spy', "export { vi } from 'vitest';"),
});

async function run(source, entry = 'main.js') {
  const files = { [entry]: source };
  const { packages } = await bundlePackages(files, root);
  return (await runner.run({ files, entry, packages })).console.map(({ text }) => text);
}

test('two packages share a dependency, and every export of a CommonJS one has a name', async () => {
  const source =
    "import { left } from 'left'; import * as all from 'right'; console.log(left(), all.right());";
  expect(await run(source)).toEqual(['1 2']);
});

test('a package can wait at its top level, and its exports stay live', async () => {
  const source = "const all = await import('waits'); all.change(); console.log(all.value);";
  expect(await run(source)).toEqual(['2']);
});

test('what a package throws as it loads is reported once', async () => {
  const printed = await run("import { early } from 'broken'; console.log(early);");
  expect(printed).toEqual([expect.stringMatching(/^Uncaught RangeError: not today/)]);
});

test('a package that never loads meets the time limit', async () => {
  expect(await run("import 'endless';")).toEqual([expect.stringMatching(/^Time limit/)]);
});

test('loading a package does not count against the time of an answer', async () => {
  const { packages } = await bundlePackages({ 'a.js': "import 'slow';" }, root);
  const plan = planOf("import './solution.js'; test('t', () => {});", { packages });
  const grade = (answer) => runner.grade({ plan, answer, processorMs: 100 });
  const brief = 'for (let count = 0; count < 2e4; count++);';
  expect((await grade(`import 'slow'; ${brief}`)).status).toBe('pass');
  expect(firstMessage(await grade("import 'slow'; for (;;);"))).toMatch(/^Time limit/);
});

test('JSX and hooks use one React, which words its errors in full', async () => {
  const printed = await run(
    "import { useState } from 'react';\nconsole.log((<p />).type);\nuseState();",
    'main.jsx',
  );
  expect(printed).toEqual([
    'p',
    expect.stringContaining('Invalid hook call'),
    expect.stringContaining('main.jsx:3:1'),
  ]);
});

test("Node's modules stay imports", async () => {
  const { packages } = await bundlePackages({ 'main.js': "import 'server';" }, root);
  expect(headerOf(packages.server).imports).toEqual(['node:events']);
});

test("a package that only tries for one of Node's modules does without it", async () => {
  const source = "import { isAlone } from 'probes'; console.log(isAlone, typeof process);";
  expect(await run(source)).toEqual(['true undefined']);
});

test("a package gets Node's modules from the node runtime", async () => {
  const source =
    "import Emitter from 'server'; import Same from 'node:events'; console.log(Emitter === Same);";
  expect(await run(source)).toEqual(['true']);
});

test.each([
  ['spy', 'An answer cannot import spy'],
  ['@testing-library/dom', 'An answer cannot import @testing-library/dom'],
  ['node_modules/spy', 'Failed to resolve module specifier'],
])('an answer cannot reach the test tools through %s', async (specifier, message) => {
  const tests =
    "import { vi as same } from 'spy'; import './solution.js'; test('t', () => expect(same).toBe(vi));";
  const { packages } = await bundlePackages({ 'a.js': tests }, root);
  const plan = planOf(tests, { packages });
  expect((await runner.grade({ plan, answer: '' })).status).toBe('pass');
  expect(firstMessage(await runner.grade({ plan, answer: `import '${specifier}';` }))).toContain(message);
});

test('imports are found after JSX, and not in its text', () => {
  const source = `import type { A } from 'a';\nconst p = <p>It's from "here"</p>;\nconst q = <p>from "there"</p>;\nimport('b');`;
  expect(findImports(source)).toMatchObject([
    { specifier: 'a', isTypeOnly: true },
    { specifier: 'b', line: 4, dynamic: true },
  ]);
});
