import type { RunnerPool } from '../../runner/pool.ts';
import { readCourse, type Selection } from '../load-course.ts';
import type { Problem } from '../types.ts';
import { checkExercise } from './exercise.ts';
import { checkReferences, checkTaskLinks } from './links.ts';
import { checkPrograms } from './programs.ts';
import { checkNodeSamples } from './samples.ts';
import { checkStrings } from './strings.ts';

export interface CheckOptions {
  /** The whole course when absent. A lesson brings its exercises with it. */
  only?: Selection;
  mutate?: boolean;
  /** The keys of the interface text, to check the course's overrides against. */
  stringKeys?: string[];
  onProgress?(done: number, total: number): void;
}

export interface CheckReport {
  status: 'pass' | 'fail';
  problems: Problem[];
  /** What could be better, and fails no check. */
  suggestions: Problem[];
  checked: { lessons: number; programs: number; exercises: number; mutants: number };
}

export async function checkCourse(
  root: string,
  pool: RunnerPool,
  { only, mutate = false, stringKeys, onProgress }: CheckOptions = {},
): Promise<CheckReport> {
  const { course, problems } = await readCourse(root, only);
  const lessons = course.lessons.filter((lesson) => only?.lessons.includes(lesson.file) ?? true);
  const exercises = [...course.exercises.values()];
  if (!only && course.lessons.length === 0) {
    problems.push({
      file: 'lessons',
      message: 'The course has no lessons.',
      fix: 'Run "npx faultline new lesson NAME".',
    });
  }

  if (!only && stringKeys) problems.push(...checkStrings(course.config, stringKeys));

  let mutants = 0;
  const suggestions: Problem[] = [];
  const jobs = [
    ...lessons.map((lesson) => async () => {
      const found = [
        checkPrograms(lesson, pool),
        checkNodeSamples(lesson, pool),
        checkReferences(lesson, course),
      ];
      problems.push(...(await Promise.all(found)).flat());
    }),
    ...exercises.map((exercise) => async () => {
      const result = await checkExercise(exercise, course, pool, mutate);
      mutants += result.planted;
      suggestions.push(...result.suggestions);
      problems.push(...result.problems, ...(await checkTaskLinks(exercise, course)));
    }),
  ];
  let done = 0;
  await pool.each(jobs, async (job) => {
    await job();
    onProgress?.(++done, jobs.length);
  });

  for (const list of [problems, suggestions])
    list.sort((a, b) => a.file.localeCompare(b.file, 'en') || (a.line ?? 0) - (b.line ?? 0));
  const programs = lessons.flatMap((lesson) => lesson.programs).length;
  return {
    status: problems.length > 0 ? 'fail' : 'pass',
    problems,
    suggestions,
    checked: { lessons: lessons.length, programs, exercises: exercises.length, mutants },
  };
}
