import { afterAll } from 'vitest';
import { createNodeRunner } from '../../src/runner/node.ts';

export const runner = createNodeRunner();
afterAll(() => runner.stop());

const IMPORTS = `import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { record, sweep, reachesCaller } from 'faultline/testing';`;

export const withImports = (tests) => `${IMPORTS}\n${tests}`;

export const planOf = (tests, more) => ({
  kind: 'write',
  helpers: {},
  packages: {},
  tests: { 'hidden.test.js': withImports(tests) },
  ...more,
});

/** Grades an answer that exports `run` with one test, which has this body. */
export function gradeBody(body, answer, more) {
  const plan = planOf(`import { run } from './solution.js';\ntest('the test', async () => { ${body} });`);
  return runner.grade({ plan, answer, ...more });
}

export const runTests = (tests, more) =>
  runner.test({ files: { 'a.test.js': withImports(tests) }, testFiles: ['a.test.js'], ...more });

export const statuses = (report) => report.tests.map(({ status }) => status);
export const firstMessage = (report) =>
  report.tests.find(({ status }) => status === 'fail')?.message ?? report.error?.message;
