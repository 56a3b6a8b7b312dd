import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { verdictPlan } from '../../src/course/grading-plan.ts';
import { loadCourse } from '../../src/course/load-course.ts';
import { answerFile } from '../../src/grader/plan-files.ts';
import { createNodeRunner } from '../../src/runner/node.ts';
import { hasJsx, hasTypes, isScript } from '../../src/sandbox/languages/file-names.ts';
import { shownFiles } from '../../src/site/built-course/shown-files.ts';
import { faultline } from '../support/command-line.js';
import { courseWith } from '../support/course-folder.js';
import { fieldMarks } from '../support/editor-marks.js';
import { TEMPLATE_CHOICES } from '../support/template-choices.js';

const root = courseWith();
const choices = { ...TEMPLATE_CHOICES, written: '--kind write', fixed: '--kind fix', tested: '--kind test' };
for (const [slug, options] of Object.entries(choices))
  await faultline(root, 'new', 'exercise', slug, ...options.split(' '));

const course = await loadCourse(fileURLToPath(new URL('../..', import.meta.url)));
const templates = await loadCourse(root);
const exercises = [...course.exercises.values(), ...templates.exercises.values()];
const runner = createNodeRunner();
afterAll(() => runner.stop());

const marksOf = (source, field) => fieldMarks(runner, source, field);

function inExercise(exercise) {
  const { kind, starter: original, helpers: files, html, runtime } = exercise;
  const plan = verdictPlan(exercise, 'examples');
  return { file: answerFile(plan), kind, original, others: shownFiles({ files, html }), runtime, plan };
}

const described = (place, marks) =>
  marks.map(({ line, kind, subject }) => `${place}:${line} ${kind} ${subject}`);

test('no solution or alternative gets a mark', async () => {
  const found = [];
  expect([...templates.exercises.keys()]).toEqual(expect.arrayContaining(Object.keys(choices)));
  for (const exercise of exercises) {
    for (const { file, source } of [
      { file: 'solution', source: exercise.solution },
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
  lesson.programs.flatMap(({ line, runtime, ...program }) =>
    Object.entries(shownFiles(program)).map(([file, source], _, all) => {
      const others = Object.fromEntries(all.filter(([name]) => name !== file));
      return { place: `${lesson.file}:${line} ${file}`, file, source, others, runtime };
    }),
  ),
);

test('no example gets a mark when the learner adds a line to it', async () => {
  expect(exampleFiles.length).toBeGreaterThan(0);
  const found = [];
  for (const { place, file, source, others, runtime } of exampleFiles)
    found.push(
      ...described(place, await marksOf(`// Mine.\n${source}`, { file, original: source, others, runtime })),
    );
  expect(found).toEqual([]);
});

/** What ESLint finds in JavaScript, and TypeScript in the rest. */
async function namesFaulted({ file, source, others, runtime }) {
  const names = await runner.globalNames({ files: { ...others, [file]: source }, runtime });
  if (hasTypes(file) || hasJsx(file)) {
    const options = { noUnusedLocals: true, noLib: true, types: [], jsx: ts.JsxEmit.Preserve };
    const name = hasJsx(file) ? 'main.tsx' : 'main.ts';
    const getSourceFile = (path) => ts.createSourceFile(path, source, ts.ScriptTarget.Latest);
    const program = ts.createProgram(
      [name],
      { ...options, noResolve: true },
      { ...ts.createCompilerHost(options), getSourceFile },
    );
    return program.getSemanticDiagnostics().flatMap(({ start, messageText }) => {
      const message = ts.flattenDiagnosticMessageText(messageText, ' ');
      const [line, subject] = [source.slice(0, start).split('\n').length, /'(.+?)'/.exec(message)?.[1]];
      if (message.includes('is declared but')) return `${line} unused ${subject}`;
      return message.startsWith('Cannot find name') && !names.includes(subject)
        ? `${line} unknown ${subject}`
        : [];
    });
  }
  // Only a script has these.
  const always = names.filter((name) => !/^(require|module|exports|__(dir|file)name)$/.test(name));
  const isModule = /^(import|export|await)\b/m.test(source);
  const globals = Object.fromEntries((isModule ? always : names).map((name) => [name, 'writable']));
  const rules = { 'no-undef': ['error', { typeof: true }], 'no-unused-vars': 'error' };
  return new Linter()
    .verify(source, { rules, languageOptions: { globals } })
    .map(
      ({ ruleId, line, message }) =>
        `${line} ${ruleId === 'no-undef' ? 'unknown' : 'unused'} ${/'(.+?)'/.exec(message)?.[1]}`,
    );
}

test('typed afresh, an example has only the marks that a run, ESLint or TypeScript agrees with', async () => {
  let compared = 0;
  for (const example of exampleFiles) {
    const { place, file, source, others, runtime } = example;
    for (const { kind, line, subject } of await marksOf(source, { file, others, runtime })) {
      expect(isScript(file), place).toBe(true);
      if (kind === 'syntax')
        expect(await runner.checkSyntax(file, source), place).toMatchObject({ message: subject });
      else expect(await namesFaulted(example), place).toContain(`${line} ${kind} ${subject}`);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(0);
});
