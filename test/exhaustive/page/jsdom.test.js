import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundlePackages } from '../../../src/course/packages.ts';
import { createNodeRunner } from '../../../src/runner/node.ts';
import { programsIn } from '../../sandbox/corpus.js';
import { runUnderVitest } from '../../support/real-vitest/index.js';

const projects = programsIn(readFileSync(new URL('test-files.txt', import.meta.url), 'utf8')).map(
  ({ name, files }) => ({ name, files: { [name]: files['main.js'] }, testFiles: [name] }),
);
const runner = createNodeRunner();
let underVitest;
beforeAll(async () => void (underVitest = await runUnderVitest(projects)));
afterAll(() => runner.stop());

const verdicts = ({ tests }) => tests.map(({ name, status }) => `${status}: ${name}`);

test.each(projects)('$name has the verdicts of Vitest with jsdom', async (project) => {
  const { files, testFiles } = project;
  const expected = underVitest[projects.indexOf(project)];
  const { packages } = await bundlePackages(files, import.meta.dirname);
  const report = await runner.test({ files, testFiles, packages });
  expect(expected.tests).not.toEqual([]);
  expect(report.status).toBe(expected.status);
  // Vitest fails the run for an error that escapes; the sandbox names the test.
  if (expected.errors.length === 0) expect(verdicts(report)).toEqual(verdicts(expected));
});
