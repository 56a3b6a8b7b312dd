import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFilesDeep } from '../../src/course/folder.ts';
import { loadConfig } from '../../src/course/load-config.ts';
import { readCourse } from '../../src/course/load-course.ts';
import { packageRoot } from '../../src/package-root.ts';
import { faultline } from '../support/command-line.js';
import { block, courseWith, folderWith, lesson, LESSON, writeFiles } from '../support/course-folder.js';

async function succeed(cwd, ...args) {
  const result = await faultline(cwd, ...args);
  expect(result.code, result.stdout + result.stderr).toBe(0);
  return result;
}

test('all that init --blank and new make passes check --mutate', async () => {
  const parent = folderWith();
  await succeed(parent, 'init', 'Erros: práticas', '--blank');
  const root = join(parent, 'Erros: práticas');
  await succeed(root, 'new', 'lesson', 'Cleaning up');
  await succeed(root, 'new', 'exercise', 'first');
  await succeed(root, 'new', 'lesson', 'later/retries');
  await succeed(root, 'new', 'exercise', 'Mend it', '--kind', 'fix');
  await succeed(root, 'new', 'exercise', '404', '--kind', 'test', '--lesson', 'basics/cleaning-up');

  expect((await succeed(root, 'check', '--mutate')).stdout).toMatch(
    /^No problems in 4 lessons.* 4 exercises/,
  );
  const { course } = await readCourse(root);
  expect(course.config).toMatchObject({ id: 'erros-práticas', title: 'Erros: práticas' });
  expect(course.lessons.map(({ id, exercises }) => [id, ...exercises])).toEqual([
    ['index'],
    ['basics/catching-an-error', 'read-settings'],
    ['basics/cleaning-up', 'first', '404'],
    ['later/retries', 'mend-it'],
  ]);
});

test('init copies this course, under an id of its own and with no engine code', async () => {
  const parent = folderWith();
  await succeed(parent, 'init', 'mine');
  const root = join(parent, 'mine');
  expect(readdirSync(root).sort()).toEqual(['.gitignore', 'exercises', 'faultline.config.json', 'lessons']);
  expect(listFilesDeep(join(root, 'exercises'))).toEqual(listFilesDeep(join(packageRoot, 'exercises')));
  expect(loadConfig(root)).toMatchObject({ id: 'mine', parts: loadConfig(packageRoot).parts });
});

test('new exercise keeps the line ends of its lesson, and uses a place that is waiting for it', async () => {
  const saved = lesson('<Exercise slug="awaited" />').replaceAll('\n', '\r\n');
  const root = courseWith({ [LESSON]: saved });
  await succeed(root, 'new', 'exercise', 'awaited');
  await succeed(root, 'new', 'exercise', 'other');
  expect(readFileSync(join(root, LESSON), 'utf8')).toBe(`${saved}\r\n<Exercise slug="other" />\r\n`);
});

test('the samples in the guide to writing lessons pass check', async () => {
  const guide = readFileSync(join(packageRoot, 'docs/writing-lessons.md'), 'utf8');
  const frontMatter = /```yaml\n([^]*?)```/.exec(guide)[1];
  const samples = [...guide.matchAll(/^````mdx\n([^]*?)^````/gm)].map(([, sample]) => sample);
  expect(samples.length).toBeGreaterThan(6);
  const root = writeFiles(folderWith(), {
    'lessons/designing-errors/custom-errors.mdx': lesson(block('Example', '1;')),
    'lessons/designing-errors/cause.mdx': [frontMatter, ...samples].join('\n'),
  });
  expect((await succeed(root, 'check', '--json')).json().checked.programs).toBeGreaterThan(5);
});

test('the translation in the docs passes check, and a misspelt key does not', async () => {
  const [, config] = /```json\n([^]*?)```/.exec(
    readFileSync(join(packageRoot, 'docs/translating.md'), 'utf8'),
  );
  await succeed(courseWith({ 'faultline.config.json': config }), 'check');
  const misspelt = courseWith({ 'faultline.config.json': config.replace('.submit', '.sumbit') });
  expect((await faultline(misspelt, 'check')).stdout).toContain('Did you mean "exercise.submit"?');
});
