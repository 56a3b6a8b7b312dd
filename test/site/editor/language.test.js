import { afterAll, expect, test } from 'vitest';
import { readTestTypes } from '../../../src/build/test-types.ts';
import { NODE_TYPES, readDeclarations } from '../../../src/course/bundling/declarations.ts';
import { createNodeRunner } from '../../../src/runner/node.ts';
import { answersAbout } from '../../../src/site/editor/language/answers.ts';
import { createService, pathOf } from '../../../src/site/editor/language/service.ts';

const runner = createNodeRunner();
afterAll(() => runner.stop());
const globals = await runner.globalNames();
const serviceFor = createService(readTestTypes());

function about(source, { others, file = 'main.js', ...more } = {}) {
  const project = {
    file,
    files: { ...others, [file]: source },
    globals,
    writesTests: false,
    ...more,
  };
  return answersAbout(serviceFor(project), pathOf(file));
}

function offered(source, options) {
  const completions = about(source, options).completions(source.length);
  return completions.filter(({ kind }) => !['keyword', 'warning'].includes(kind)).map(({ name }) => name);
}

test.each(['', 'window.', 'globalThis.'])(
  "after %j, the sandbox's globals are offered and no others",
  (source) => {
    const own = (names) => names.filter((name) => !(name in Object.prototype) && name !== 'undefined').sort();
    expect(own(offered(source))).toEqual(own(globals));
  },
);

test('a global that the sandbox lacks has no hover, until it is among the globals', () => {
  expect(about('document').hover(1)).toBeUndefined();
  expect(about('document', { globals: [...globals, 'document'] }).hover(1).code).toBe(
    'var document: Document',
  );
});

test('other files are known by their exports only', () => {
  const others = {
    'lock.js': 'export const createLock = () => ({ held: false });',
    'script.js': 'var apart;',
  };
  expect(offered("import { createLock } from './lock.js'; createLock().", { others })).toEqual(['held']);
  expect(offered('', { others })).not.toContain('apart');
});

test('vitest is known only where tests are written, and all that is offered of it is in the sandbox', async () => {
  const start = "import * as vitest from 'vitest'; const { expect, vi, test } = vitest;\n";
  expect(offered(`${start}vitest.`)).toEqual([]);
  const wanted = {
    vitest: 'describe',
    vi: 'fn',
    expect: 'objectContaining',
    test: 'each',
    'expect(1).rejects': 'toThrow',
  };
  const checks = Object.entries(wanted).map(([owner, one]) => {
    const names = offered(`${start}${owner}.`, { writesTests: true })
      // TypeScript gives every function one, even an arrow function.
      .filter((name) => name !== 'prototype');
    expect(names).toContain(one);
    const object = owner.replace('.rejects', '');
    return `test('${owner}', () => expect(${JSON.stringify(names)}.filter((name) => !(name in ${object}))).toEqual([]));`;
  });
  const report = await runner.test({
    files: { 'a.test.js': start + checks.join('\n') },
    testFiles: ['a.test.js'],
  });
  expect(report.tests.filter(({ status }) => status !== 'pass')).toEqual([]);
  expect(report.tests).toHaveLength(checks.length);
});

test('the DOM is offered in the page runtime only', async () => {
  const inRuntime = async (runtime) =>
    offered('', { globals: await runner.globalNames({ files: {}, runtime }) });
  expect(await inRuntime('page')).toEqual(expect.arrayContaining(['document', 'HTMLElement']));
  const inNode = await inRuntime('node');
  expect(inNode).toContain('process');
  expect(inNode).not.toContain('document');
});

test('TypeScript is read as strictly as the verdict reads it', () => {
  const file = 'main.ts';
  expect(about('try {} catch (error) {}', { file }).hover(15).code).toBe('var error: unknown');
  const source = 'declare const a: { b: 1 } | null; a.';
  expect(about(source, { file }).completions(source.length)).toMatchObject([
    { name: 'b', insertText: '?.b' },
  ]);
});

test("an exercise's declarations are known", async () => {
  const { declarations } = await readDeclarations(['react', 'react/jsx-runtime', NODE_TYPES], '.');
  const options = {
    file: 'main.tsx',
    declarations,
    globals: await runner.globalNames({ files: {}, runtime: 'node' }),
  };
  expect(offered("import * as React from 'react'; React.", options)).toContain('useState');
  expect(offered('<button ', options)).toContain('onClick');
  expect(offered("import fs from 'node:fs'; fs.", options)).toContain('readFileSync');
  expect(offered('Buffer.', options)).toContain('from');
});

test('JSX is formatted', () => {
  const source = 'const a = (\n<p>\n<b />\n</p>\n);';
  const tidy = about(source, { file: 'main.jsx' })
    .format()
    .reduceRight(
      (text, { span, newText }) => text.slice(0, span.start) + newText + text.slice(span.start + span.length),
      source,
    );
  expect(tidy).toBe('const a = (\n  <p>\n    <b />\n  </p>\n);');
});
