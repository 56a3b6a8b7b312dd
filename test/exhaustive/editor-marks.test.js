import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import { afterAll, expect, test } from 'vitest';
import { loadCourse } from '../../src/course/load-course.ts';
import { createNodeRunner } from '../../src/runner/node.ts';
import { markRequest } from '../../src/site/editor/mark-request.ts';

const course = await loadCourse(fileURLToPath(new URL('../..', import.meta.url)));
const exercises = [...course.exercises.values()];
const runner = createNodeRunner();
afterAll(() => runner.stop());

/** As a field asks for them. */
async function marksOf(source, { others, ...workspace }) {
  const request = markRequest({ ...workspace, others: () => others }, source, await runner.globalNames());
  return runner.findMarks(request);
}

const inExercise = ({ kind, starter, helpers }) => ({
  file: 'solution.js',
  kind,
  original: starter,
  others: helpers,
});
const described = (place, marks) =>
  marks.map(({ line, kind, subject }) => `${place}:${line} ${kind} ${subject}`);

test('no solution or alternative gets a mark', async () => {
  const found = [];
  expect(exercises.length).toBeGreaterThan(0);
  for (const exercise of exercises) {
    for (const { file, source } of [
      { file: 'solution.js', source: exercise.solution },
      ...exercise.alternatives,
    ]) {
      // With no starter to excuse anything.
      const marks = await marksOf(source, { ...inExercise(exercise), original: '' });
      found.push(...described(`${exercise.slug}/${file}`, marks));
    }
  }
  expect(found).toEqual([]);
});

test('the starter of a fix exercise gets no mark, but a slip added to it does', async () => {
  const fixes = exercises.filter(({ kind }) => kind === 'fix');
  expect(fixes.length).toBeGreaterThan(0);
  for (const exercise of fixes) {
    const marks = await marksOf(`consoel.log(1);\n${exercise.starter}`, inExercise(exercise));
    expect(described(exercise.slug, marks)).toEqual([`${exercise.slug}:1 unknown consoel`]);
  }
});

const exampleFiles = course.lessons.flatMap((lesson) =>
  lesson.programs.flatMap(({ line, files }) =>
    Object.entries(files).map(([file, source]) => {
      const others = Object.fromEntries(Object.entries(files).filter(([name]) => name !== file));
      return { place: `${lesson.file}:${line} ${file}`, file, source, others };
    }),
  ),
);

test('no example gets a mark when the learner adds a line to it', async () => {
  expect(exampleFiles.length).toBeGreaterThan(0);
  const found = [];
  for (const { place, file, source, others } of exampleFiles)
    found.push(...described(place, await marksOf(`// Mine.\n${source}`, { file, original: source, others })));
  expect(found).toEqual([]);
});

test('typed afresh, an example has only the unknown and unused names that ESLint finds too', async () => {
  const globals = Object.fromEntries((await runner.globalNames()).map((name) => [name, 'writable']));
  const rules = { 'no-undef': ['error', { typeof: true }], 'no-unused-vars': 'error' };
  let compared = 0;
  for (const { place, file, source, others } of exampleFiles) {
    const marks = await marksOf(source, { file, original: '', others });
    for (const { kind, line, subject } of marks.filter(({ kind }) => kind !== 'syntax')) {
      const problems = new Linter().verify(source, { rules, languageOptions: { globals } });
      const ruleId = kind === 'unknown' ? 'no-undef' : 'no-unused-vars';
      const message = expect.stringContaining(`'${subject}'`);
      expect(problems, place).toContainEqual(expect.objectContaining({ ruleId, line, message }));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(0);
});
