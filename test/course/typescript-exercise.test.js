import { describe, expect, test } from 'vitest';
import { verdictPlan } from '../../src/course/grading-plan.ts';
import { loadExercise } from '../../src/course/load-exercise.ts';
import { mutantsOf } from '../../src/course/mutate/mutants.ts';
import { runner } from '../grader/support.js';
import { courseWith, DOOR, soundCourse, task } from '../support/course-folder.js';

const SOLUTION = `import { z } from 'zod';
import { anything } from 'untyped';
import type { Door } from './door.js';

export function visit<T>(door: Door, work: () => T): T {
  try {
    return work();
  } finally {
    door.shut();
  }
}
export const width: number = z.number().parse(anything);
`;

const typed = (changes) =>
  courseWith({
    'node_modules/untyped/index.js': 'export const anything = 80;',
    [`${DOOR}/starter.js`]: undefined,
    [`${DOOR}/solution.js`]: undefined,
    [`${DOOR}/starter.ts`]: 'export function visit(): void {}',
    [`${DOOR}/solution.ts`]: SOLUTION,
    [`${DOOR}/door.ts`]: 'export interface Door { shut(): void }',
    ...changes,
  });

describe('the row for types', async () => {
  const plan = verdictPlan(await loadExercise(typed(), 'shut-door'), 'submit');
  const grade = (extra) => runner.grade({ plan, answer: SOLUTION + extra });

  test('passes with the types of helpers, packages and globals', async () => {
    const report = await grade(
      'void AbortSignal.timeout(1).aborted; structuredClone(new Error("", { cause: 1 }));',
    );
    expect(report.tests[0]).toMatchObject({
      file: 'solution.ts',
      name: 'Has no type errors',
      status: 'pass',
    });
    expect(report.status).toBe('pass');
  });

  test.each([
    ['const a: string = width;', "Type 'number' is not assignable to type 'string'. (TS2322)"],
    ['(door: Door) => door.open();', "Property 'open' does not exist on type 'Door'. (TS2339)"],
    ['() => z.string().parse(1).toFixed();', "Property 'toFixed' does not exist on type 'string'"],
    ['function f(a) {}', "Parameter 'a' implicitly has an 'any' type. (TS7006)"],
  ])('alone fails on %s', async (extra, message) => {
    const { status, tests } = await grade(extra);
    expect([status, ...tests.map((row) => row.status)]).toEqual(['fail', 'fail', 'pass', 'pass']);
    expect(tests[0].message).toContain(`Line 13: ${message}`);
    expect(tests[0].frames).toMatchObject([{ file: 'solution.ts', line: 13 }]);
  });

  test.each(['// @ts-nocheck', '// @TS-NOCHECK', '// @ts-ignore', '/* @ts-expect-error */'])(
    'is not silenced by %s',
    async (comment) => {
      const { tests } = await runner.grade({ plan, answer: `${comment}\nconst a: string = 1;\n${SOLUTION}` });
      expect(tests[0].message).toMatch(/^Line 2: .*\nComments that silence/);
    },
  );

  test('gives way to a syntax error', async () => {
    const report = await grade('let a: = 1;');
    expect(report).toMatchObject({ status: 'error', tests: [], error: { position: { line: 13 } } });
  });

  test('a test is traced through the source as written', async () => {
    const chosen = { file: 'hidden.test.js', name: 'shuts after a failure' };
    const trace = await runner.traceTest({ plan, answer: SOLUTION, test: chosen });
    expect(trace.files).toEqual({ 'solution.ts': SOLUTION });
    expect(trace.steps).toContainEqual(expect.objectContaining({ file: 'solution.ts', line: 9 }));
  });
});

test('the learner can write tests in TypeScript', async () => {
  const answer = `import { expect, test } from 'vitest';\nimport { half } from './subject.js';\ntest.each([2])('halves', (n) => expect(half(n)).toBe(1));\n`;
  const root = typed({
    [`${DOOR}/exercise.md`]: task('hints: [Divide.]', 'test'),
    [`${DOOR}/examples.test.js`]: undefined,
    [`${DOOR}/hidden.test.js`]: undefined,
    [`${DOOR}/solution.ts`]: answer,
    [`${DOOR}/subject.ts`]: 'export const half = (n: number): number => n / 2;',
    [`${DOOR}/bugs/same.ts`]: '// changes nothing\nexport const half = (n: number): number => n;',
  });
  const plan = verdictPlan(await loadExercise(root, 'shut-door'), 'submit');
  expect((await runner.grade({ plan, answer })).status).toBe('pass');
  const { tests } = await runner.grade({ plan, answer: `${answer}half('2');` });
  expect(tests.map(({ status }) => status)).toEqual(['fail', 'pass', 'pass']);
});

test('a starter in another language than the solution is a problem', async () => {
  const root = typed({ [`${DOOR}/starter.ts`]: undefined, [`${DOOR}/starter.js`]: '' });
  await expect(loadExercise(root, 'shut-door')).rejects.toMatchObject({
    problems: [{ file: `${DOOR}/starter.js`, fix: 'Rename it to end in .ts.' }],
  });
});

test('beside solution.js, only what is imported is published', async () => {
  const root = courseWith({
    [`${DOOR}/solution.js`]: `import './used.js';\n${soundCourse[`${DOOR}/solution.js`]}`,
    [`${DOOR}/used.ts`]: '',
    [`${DOOR}/notes.ts`]: '',
    [`${DOOR}/solution.ts`]: '',
  });
  expect(Object.keys((await loadExercise(root, 'shut-door')).helpers)).toEqual(['used.ts']);
});

test('mutants are planted among types and markup', () => {
  const source =
    'const view = (r: Response) => <p>{r.ok ? <b onClick={async () => { await (go as Go)(); }} /> : null}</p>;';
  expect(mutantsOf(source, 'solution.tsx').map((mutant) => mutant.source)).toEqual([
    source.replace('r.ok', 'true'),
    source.replace('await ', ''),
  ]);
});
