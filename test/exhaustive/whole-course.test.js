import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { listExercises } from '../../src/course/load-exercise.ts';
import { faultline } from '../support/command-line.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

test('the course passes check --mutate', { timeout: 900_000 }, async () => {
  const result = await faultline(root, 'check', '--mutate', '--json');
  const { problems, checked } = result.json();
  expect(problems).toEqual([]);
  expect(checked.exercises).toBe(listExercises(root).size);
  expect(checked.mutants).toBeGreaterThan(checked.exercises);
  expect(result.code).toBe(0);
});
