// What this course asks of itself, beyond what `check` asks of any course.
import { afterAll, expect, test } from 'vitest';
import { verdictPlan } from '../../src/course/grading-plan.ts';
import { loadCourse } from '../../src/course/load-course.ts';
import { packageRoot } from '../../src/package-root.ts';
import { createNodeRunner } from '../../src/runner/node.ts';

const course = await loadCourse(packageRoot);
const exercises = [...course.exercises.values()];
const ofKind = (items, wanted) => items.filter(({ kind }) => kind === wanted);
const runner = createNodeRunner();
afterAll(() => runner.stop());

test('the course has its lessons, projects and kinds of exercise', () => {
  expect(ofKind(course.lessons, 'lesson')).toHaveLength(30);
  expect(ofKind(course.lessons, 'project').map((project) => project.exercises.length)).toEqual([4, 4, 4]);
  expect(exercises.length).toBeGreaterThan(100);
  expect(ofKind(exercises, 'fix').length).toBeGreaterThanOrEqual(15);
  expect(ofKind(exercises, 'test').length).toBeGreaterThanOrEqual(5);
  expect(exercises.filter(({ tests }) => tests.hidden?.includes('sweep(')).length).toBeGreaterThanOrEqual(8);
});

test.each(ofKind(course.lessons, 'lesson'))('$id is a whole lesson', (lesson) => {
  expect(lesson.exercises.length).toBeOneOf([2, 3]);
  expect(lesson.cards.length).toBeGreaterThanOrEqual(3);
  expect(lesson.goals).not.toEqual([]);
  const earlier = course.lessons.slice(0, course.lessons.indexOf(lesson)).map(({ id }) => id);
  expect(earlier).toEqual(expect.arrayContaining(lesson.buildsOn));
});

test.each(exercises)('$slug has 5 hidden checks, 3 mistakes and an alternative', async (exercise) => {
  const { tests } = await runner.grade({ plan: verdictPlan(exercise, 'submit'), answer: exercise.solution });
  const hidden =
    exercise.kind === 'test' ? exercise.bugs : tests.filter(({ file }) => file === 'hidden.test.js');
  expect(hidden.length).toBeGreaterThanOrEqual(5);
  expect(exercise.mistakes.length).toBeGreaterThanOrEqual(3);
  expect(exercise.alternatives).not.toEqual([]);
});

test.each(exercises)('$slug has a debrief, and generated cases if the learner writes code', (exercise) => {
  expect(exercise.debrief).toBeTruthy();
  expect(exercise.mistakes.filter(({ summary }) => !summary).map(({ file }) => file)).toEqual([]);
  expect(exercise.alternatives.filter(({ caption }) => !caption).map(({ file }) => file)).toEqual([]);
  expect(exercise.tests.generated !== undefined).toBe(exercise.kind !== 'test');
});
