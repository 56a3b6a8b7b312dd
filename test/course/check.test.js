import { afterAll, describe, expect, test } from 'vitest';
import { checkCourse } from '../../src/course/check/check-course.ts';
import { RunnerPool } from '../../src/runner/pool.ts';
import {
  block,
  courseWith,
  DOOR,
  LEAVES_OPEN,
  lesson,
  LESSON,
  PLACED,
  SOLUTION,
  soundCourse,
  task,
  testFile,
} from '../support/course-folder.js';

const pool = new RunnerPool();
afterAll(() => pool.stop());

const check = (changes, options) => checkCourse(courseWith(changes), pool, options);
const problemsOf = async (changes, options) => (await check(changes, options)).problems;
const problem = (file, message, line) => ({
  file,
  ...(line && { line }),
  message: expect.stringContaining(message),
  fix: expect.stringMatching(/\w/),
});

const TASK = `${DOOR}/exercise.md`;
const HIDDEN = `${DOOR}/hidden.test.js`;
const inLesson = (body) => ({ [LESSON]: lesson(`${body}\n\n${PLACED}`) });

test('a sound course has no problems', async () => {
  const body = [
    block('Example ends="uncaught" prints="gone"', "throw new Error('gone');"),
    block('Example differs="It is random."', 'console.log(Math.random());'),
    block('Sample runtime="node" exits={3} prints="bye"', "console.log('bye'); process.exit(3);"),
    '## The `finally` block',
    '[a](#the-finally-block) [b](/) [c](/progress/) [d](../doors/) [e](https://a.example/)',
  ].join('\n\n');
  expect(await check(inLesson(body), { mutate: true })).toEqual({
    status: 'pass',
    problems: [],
    // It has no generated cases, so this survivor fails no check.
    suggestions: [expect.objectContaining({ line: 5, message: expect.stringContaining('detach-method') })],
    checked: { lessons: 2, programs: 2, exercises: 1, mutants: 4 },
  });
});

test('a key of interface text that does not exist', async () => {
  const strings = { 'run.button': 'a', 'run.count.few': 'b', 'run.buton': 'c' };
  const config = { 'faultline.config.json': JSON.stringify({ strings }) };
  const problems = await problemsOf(config, { stringKeys: ['run.button', 'run.count'] });
  expect(problems).toEqual([problem('faultline.config.json', '"run.buton"')]);
});

describe('an exercise', () => {
  test.each([
    ['solution.js', LEAVES_OPEN, 'does not pass. It fails "shuts after a failure"'],
    ['solution.js', 'export function visit( {', 'does not pass'],
    ['alternatives/wrong.js', LEAVES_OPEN, 'does not pass'],
    ['starter.js', SOLUTION, 'The starter already passes'],
    ['mistakes/right.js', `// Wrong.\n${SOLUTION}`, 'This wrong answer passes'],
    ['exercise.md', task(''), 'no hints'],
    ['exercise.md', task('hints: ["See [this](/basics/windows/)."]'), 'leads to no page'],
    ['private.test.js', testFile("test.skip('later', () => {});"), 'runs no test'],
  ])('%s: case %#', async (name, content, message) => {
    const file = `${DOOR}/${name}`;
    expect(await problemsOf({ [file]: content }, { mutate: true })).toMatchObject([problem(file, message)]);
  });

  test('that an empty answer passes', async () => {
    const idle = "import { expect, test } from 'vitest';\ntest('a', () => expect(1).toBe(1));";
    const problems = await problemsOf({ [HIDDEN]: idle, [`${DOOR}/examples.test.js`]: idle });
    expect(problems).toContainEqual(problem(HIDDEN, 'An empty answer passes'));
  });

  test('whose results do not repeat', async () => {
    // Grading starts the clock at 09:00 on this day, and a learner's editor does not.
    const dated = testFile(
      "test('is that day', () => expect(new Date().toISOString()).toContain('2026-01-15T09:00'));",
    );
    const problems = await problemsOf({ [`${DOOR}/private.test.js`]: dated });
    expect(problems).toEqual([problem(`${DOOR}/solution.js`, 'do not repeat')]);
  });

  test('that no lesson places', async () => {
    const commentedOut = { [LESSON]: lesson(`{/* ${PLACED} */}`) };
    expect(await problemsOf(commentedOut)).toEqual([problem(TASK, 'No lesson places')]);
  });

  test('that does not start from the stage before', async () => {
    const copies = Object.entries(soundCourse).filter(([name]) => name.startsWith(DOOR));
    const problems = await problemsOf({
      ...Object.fromEntries(copies.map(([name, text]) => [name.replace('shut-door', 'stage-2'), text])),
      'exercises/stage-2/exercise.md': task('hints: [a]\nfollows: shut-door'),
      ...inLesson('<Exercise slug="stage-2" />'),
    });
    expect(problems).toEqual([problem('exercises/stage-2/starter.js', 'not a right answer to "shut-door"')]);
  });

  test('of kind test, with a bug that is missed and one that does not parse', async () => {
    const tests = soundCourse[HIDDEN].replace('./solution.js', './subject.js');
    const problems = await problemsOf({
      [TASK]: task('hints: [a]', 'test'),
      [HIDDEN]: undefined,
      [`${DOOR}/examples.test.js`]: undefined,
      [`${DOOR}/subject.js`]: SOLUTION,
      [`${DOOR}/solution.js`]: tests,
      [`${DOOR}/bugs/missed.js`]: `// returns nothing\n${SOLUTION.replace('return ', '')}`,
      [`${DOOR}/bugs/typo.js`]: '// has a typo\nexport function (',
    });
    expect(problems).toMatchObject([
      problem(`${DOOR}/bugs/typo.js`, 'syntax error', 2),
      problem(`${DOOR}/solution.js`, 'returns nothing'),
    ]);
  });
});

describe('a lesson', () => {
  const guesses = (...outputs) => outputs.map((output) => `<Guess output="${output}">No.</Guess>`).join('\n');

  test.each([
    [block('Example', 'null.a;'), 'ends "uncaught", but the lesson claims "ok"'],
    [block('Example ends="uncaught"', '1;'), 'ends "ok", but the lesson claims "uncaught"'],
    [block('Example prints="b"', "console.log('a');"), 'does not print "b". It prints "a"'],
    [block('Example', 'console.log(Math.random());'), 'something else on each run'],
    [block('Trace', 'let let;'), 'ends "syntax-error"'],
    [block('Order id="o"', 'let a;\na = 1;'), 'prints nothing'],
    [block('Predict id="p"', "console.log('a');", guesses('a')), 'a wrong option that is right'],
    [block('Predict id="p"', "console.log('a');", guesses('b', 'b')), 'offers "b" twice'],
    [block('Sample runtime="node"', 'process.exit(3);'), 'exits with 3, but the lesson claims 0'],
    [block('Sample runtime="node" prints="b"', "console.log('a');"), 'does not print "b"'],
    ['[a](/basics/door/)', 'leads to no page'],
    ['[a](/basics/doors/#hinges)', 'leads to no heading'],
    ['![a](./door.png)', 'does not exist'],
    ['![a](https://a.example/door.png)', 'on another site'],
    ['<Card id="c" question="a" lesson="basics/windows">b</Card>', 'no lesson "basics/windows"'],
  ])('case %#: %j', async (body, message) => {
    expect(await problemsOf(inLesson(body))).toEqual([problem(LESSON, message, 6)]);
  });

  test('that builds on a later one, or places an exercise twice', async () => {
    const problems = await problemsOf({
      [LESSON]: lesson(`${PLACED}\n${PLACED}`, 'buildsOn: [later/windows]'),
      'lessons/later/windows.mdx': lesson(''),
    });
    expect(problems).toEqual([problem(LESSON, 'does not come before it', 4), problem(LESSON, 'twice', 7)]);
  });
});

describe('mutation', () => {
  const untested = {
    [`${DOOR}/solution.js`]: SOLUTION.replace('  try', "  if (!door) throw 'no door';\n  try"),
  };
  const harmless = (entry) => ({ [TASK]: task(`hints: [a]\n${entry}`) });

  test('reports a survivor by line, with an entry that explains it when pasted', async () => {
    expect(await problemsOf(untested)).toEqual([]);
    const problems = await problemsOf(untested, { mutate: true });
    expect(problems).toEqual([problem(`${DOOR}/solution.js`, 'drop-throw survives', 2)]);
    const entry = problems[0].fix.slice(problems[0].fix.indexOf('harmless:'));
    expect(await problemsOf({ ...untested, ...harmless(entry) }, { mutate: true })).toEqual([]);
  });

  test('in a stage, tells a new line from an inherited one with the same text', async () => {
    const guard = (name) => `export function ${name}(door) {\n  if (!door) throw 'no door';\n}\n`;
    const starter = `${SOLUTION}\n${guard('knock')}`;
    const solution = `${starter}\n${guard('ring')}`;
    const copies = Object.entries(soundCourse).filter(([name]) => name.startsWith(DOOR));
    const stage = {
      ...Object.fromEntries(copies.map(([name, text]) => [name.replace('shut-door', 'stage-2'), text])),
      'exercises/stage-2/exercise.md': task('hints: [a]\nfollows: shut-door'),
      'exercises/stage-2/starter.js': starter,
      'exercises/stage-2/solution.js': solution,
      ...inLesson('<Exercise slug="stage-2" />'),
    };
    const problems = await problemsOf(stage, { mutate: true });
    const newLine = solution.split('\n').findLastIndex((text) => text.includes('no door')) + 1;
    expect(problems.filter(({ file }) => file.endsWith('solution.js'))).toEqual([
      problem('exercises/stage-2/solution.js', 'drop-throw survives', newLine),
    ]);
  });

  test.each([
    ['drop-finally', '{ door.shut(); }', 'the tests now catch it'],
    ['drop-await', 'await door.shut()', 'no such code'],
    ['drop-awit', 'await door.shut()', 'no mutation "drop-awit"'],
  ])('reports a stale entry for %s', async (mutation, code, message) => {
    const entry = `harmless:\n  - ${JSON.stringify({ mutation, code, reason: 'None.' })}`;
    expect(await problemsOf(harmless(entry), { mutate: true })).toEqual([problem(TASK, message, 7)]);
  });
});

describe('a course with several faults', () => {
  const OTHER = 'lessons/later/windows.mdx';
  const faults = {
    [`${DOOR}/starter.js`]: SOLUTION,
    ...inLesson(`${block('Example', 'null.a;')}\n\n[a](/later/windows/#panes)`),
    [OTHER]: lesson('## Panes\n\n<Unknown />'),
    'exercises/unfinished/starter.js': '',
  };
  const filesOf = async (only) => [...new Set((await problemsOf(faults, { only })).map(({ file }) => file))];

  test('has them reported together', async () => {
    expect(await filesOf()).toEqual(
      expect.arrayContaining([`${DOOR}/starter.js`, 'exercises/unfinished/exercise.md', LESSON, OTHER]),
    );
  });

  test('has only those of a chosen lesson or exercise reported', async () => {
    expect(await filesOf({ lessons: [], slugs: ['shut-door'] })).toEqual([`${DOOR}/starter.js`]);
    expect(await problemsOf(faults, { only: { lessons: [LESSON], slugs: [] } })).toEqual([
      problem(`${DOOR}/starter.js`, 'passes'),
      problem(LESSON, 'ends "uncaught"', 6),
    ]);
  });
});
