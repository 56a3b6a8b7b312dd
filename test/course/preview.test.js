import { afterAll, expect, test } from 'vitest';
import { checkPreview } from '../../src/course/check/preview.ts';
import { loadExercise } from '../../src/course/load-exercise.ts';
import { RunnerPool } from '../../src/runner/pool.ts';
import { courseWith, DOOR, task } from '../support/course-folder.js';

const pool = new RunnerPool(1);
afterAll(() => pool.stop());

const PREVIEW = `import './solution.js';
const response = await fetch('/api/door');
if (!response.ok) throw new Error('No door');`;
const ROUTES = 'network: { /api/door: { json: 1, delay: 200 } }';

async function problemsWith(fields) {
  const root = courseWith({ [`${DOOR}/exercise.md`]: task(fields), [`${DOOR}/preview.js`]: PREVIEW });
  return checkPreview(await loadExercise(root, 'shut-door'), pool);
}

test('a preview that fails with the solution is reported at its line', async () => {
  expect(await problemsWith('runtime: page')).toMatchObject([
    {
      file: `${DOOR}/preview.js`,
      line: 3,
      message: 'With the solution, the preview fails as it starts: Uncaught Error: No door',
    },
  ]);
});

test('a preview gets the routes of its exercise', async () => {
  expect(await problemsWith(`runtime: page\n${ROUTES}`)).toEqual([]);
});

test('with no page, preview.js is a helper like any other, and routes are refused', async () => {
  expect(await problemsWith('hints: [Look.]')).toEqual([]);
  expect(await problemsWith(ROUTES)).toMatchObject([
    { message: '"network" is for the live preview, and this exercise has none.' },
  ]);
});
