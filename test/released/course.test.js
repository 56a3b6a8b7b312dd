// The first promise: what was written against a release keeps working. Never edit the fixtures to pass these tests.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCourse } from '../../src/course/load-course.ts';
import { packageRoot } from '../../src/package-root.ts';
import { stringKeys } from '../../src/site/strings/keys.ts';
import { faultline } from '../support/command-line.js';
import { folderWith } from '../support/course-folder.js';

const fixtures = join(import.meta.dirname, 'fixtures');
const listIn = (file) => readFileSync(join(fixtures, file), 'utf8').trim().split('\n');
const missingFrom = (present, file) => listIn(file).filter((each) => !present.includes(each));

function releasedCourse() {
  const root = folderWith();
  cpSync(join(fixtures, 'course'), root, { recursive: true });
  return root;
}

test('a released course still passes check --mutate', async () => {
  const result = await faultline(releasedCourse(), 'check', '--mutate', '--json');
  expect(result.json()).toMatchObject({ status: 'pass', problems: [], checked: { exercises: 5 } });
  expect(result.code).toBe(0);
});

test('a released course still builds, with its pages at their addresses', async () => {
  const root = releasedCourse();
  expect(await faultline(root, 'build')).toMatchObject({ code: 0, stderr: '' });
  const lessons = ['running', 'questions', 'ledger', 'summary'].map((name) => `basics/${name}`);
  const pages = ['', ...lessons, 'playground', 'progress', 'record', 'review'];
  expect(pages.filter((page) => !existsSync(join(root, '_site', page, 'index.html')))).toEqual([]);
  expect(readFileSync(join(root, '_site/basics/running/index.html'), 'utf8')).toContain('Check my answer');
});

test('grade still gives the released fields', async () => {
  const root = releasedCourse();
  const mistake = 'exercises/tide-gauge-retry/mistakes/linear-waits.js';
  const result = await faultline(root, 'grade', 'tide-gauge-retry', mistake, '--json');
  expect(result.code).toBe(1);
  expect(result.json()).toMatchObject({
    status: 'fail',
    feedback: 'Your waits grow by a second each time. They should double.',
    tests: expect.arrayContaining([
      expect.objectContaining({
        file: 'hidden.test.js',
        name: 'waits 1, 2 and 4 seconds before the three retries',
        status: 'fail',
        message: expect.stringContaining('wait 4000'),
      }),
    ]),
  });
});

test('this course keeps every released address and exercise', async () => {
  const { lessons, exercises } = await loadCourse(packageRoot);
  const lessonPages = lessons.map(({ id }) => (id === 'index' ? '/' : `/${id}/`));
  const otherPages = listIn('addresses.txt').filter((address) =>
    existsSync(join(packageRoot, `src/site/pages${address.slice(0, -1)}.astro`)),
  );
  expect(missingFrom([...lessonPages, ...otherPages], 'addresses.txt')).toEqual([]);
  expect(missingFrom([...exercises.keys()], 'exercises.txt')).toEqual([]);
});

test('a course can still override every released interface text', () => {
  expect(missingFrom(stringKeys, 'string-keys.txt')).toEqual([]);
});
