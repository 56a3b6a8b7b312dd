import { describe, expect, test } from 'vitest';
import { gradingPlan } from '../../src/course/grading-plan.ts';
import { loadExercise } from '../../src/course/load-exercise.ts';
import { differenceOf } from '../../src/grader/diagnosis/difference.ts';
import { packageRoot } from '../../src/package-root.ts';
import { planOf, runner } from './support.js';

async function explained(plan, answer) {
  return runner.explain({ plan, answer }, await runner.grade({ plan, answer }));
}

const planFor = (body) =>
  planOf(`import { run } from './solution.js';\ntest('the test', async () => { ${body} });`);
const explainBody = (body, answer) => explained(planFor(body), answer);

/** Explains the solution of one of the course's exercises, with one edit. */
async function explainEdit(slug, from, to) {
  const exercise = await loadExercise(packageRoot, slug);
  expect(exercise.solution).toContain(from);
  return explained(await gradingPlan(exercise, 'submit', runner), exercise.solution.replace(from, to));
}

const told = ({ story }) =>
  story.map(({ kind, line, text, outcome }) =>
    [kind, line, text, outcome?.how, outcome?.value].filter(Boolean).join(' | '),
  );

describe('a story', () => {
  test('has the call, what the fakes did, each throw and catch, what came back and what was checked', async () => {
    const { tests } = await explainBody(
      `const disk = { async write(name) { throw new RangeError('Full', { cause: 'quota' }); } };
       const result = await run(['a'], disk);
       expect(result.saved).toBe(1);`,
      `export async function run([name], disk) {
         try {
           await disk.write(name);
         } catch {
           return { saved: 0 };
         }
       }`,
    );
    expect(told(tests[0])).toEqual([
      "test-call | run([ 'a' ], { write: [Function] })",
      "answer-call | 3 | disk.write('a') | rejected | RangeError: Full\nCaused by: 'quota'",
      'caught | 4 | RangeError: Full',
      'test-call-ended | run(…) | fulfilled | { saved: 0 }',
      'checked | result.saved',
    ]);
  });

  test.each([
    ['a fake that is passed to then', 'export const run = (f) => Promise.resolve(1).then(f);', 'f(1)'],
    ['an optional call', 'export const run = (f) => ({ f })?.f?.(1);', '…'],
    [
      'a fake in a private field',
      'class A { #f; constructor(f) { this.#f = f; } go() { return this.#f(1); } }\nexport const run = (f) => new A(f).go();',
      'this.#f(1)',
    ],
  ])('follows %s', async (_, answer, call) => {
    const { tests } = await explainBody('expect(await run(vi.fn(() => 2))).toBe(3);', answer);
    expect(tests[0].actual).toBe('2');
    expect(tests[0].story.find(({ kind }) => kind === 'answer-call').text).toContain(call);
  });

  test('of a sweep is that of the run which failed', async () => {
    const { tests } = await explainBody(
      `await sweep((fake) => {
         const disk = fake('disk', { open() {}, write() {} });
         return { run: () => run(disk), invariants: [reachesCaller()] };
       });`,
      'export function run(disk) {\n disk.open();\n try { disk.write(); } catch {}\n}',
    );
    expect(told(tests[0]).slice(1, 4)).toEqual([
      'answer-call | 2 | disk.open() | returned | undefined',
      'answer-call | 3 | disk.write() | threw | Error: disk.write failed',
      'caught | 3 | Error: disk.write failed',
    ]);
  });

  test('of an endless loop is short, and still names the slip inside it', async () => {
    const { tests, diagnosis } = await explained(
      planFor('await run();'),
      'export async function run() {\n for (;;) try { return raed(); } catch { await new Promise((go) => setTimeout(go, 5)); }\n}',
    );
    expect(tests[0].story.length).toBeLessThanOrEqual(41);
    expect(diagnosis[0].message).toBe('Line 2 threw ReferenceError: raed is not defined');
  });

  test('changes no verdict, even of an answer that calls the recorder', async () => {
    const answer = 'export function run() { $flStory.caught(1, 2); $flStory.checking("x", 1); return 1; }';
    expect((await explainBody('expect(run()).toBe(2);', answer)).status).toBe('fail');
  });
});

describe('the diagnosis', () => {
  test('names a slip that a retry hid, once, and gives no other cause', async () => {
    const { diagnosis, tests, feedback } = await explainEdit('tide-gauge-retry', 'gauge.read', 'guage.read');
    expect(diagnosis).toEqual([
      expect.objectContaining({
        kind: 'engine-error',
        message: 'Line 9 threw ReferenceError: guage is not defined',
        explanation: expect.stringMatching(/Did you mean `gauge`\?.*`catch` on line 10/),
      }),
    ]);
    const failed = tests.filter(({ status }) => status === 'fail');
    expect(failed.length).toBeGreaterThan(5);
    expect(failed.filter(({ sameReasonAs }) => sameReasonAs === undefined)).toEqual([failed[0]]);
    expect(feedback).toBeUndefined();
  });

  test.each([
    [
      'a method that does not exist',
      'try { return disk.raed(); } catch { return 0; }',
      'disk.raed is not a function',
    ],
    [
      'a property of undefined',
      'try { return disk.a.b; } catch (e) { throw new Error("No", { cause: e }); }',
      "reading 'b'",
    ],
    [
      'one that .catch took',
      'return Promise.resolve().then(() => dsik.read()).catch(() => 0);',
      'dsik is not',
    ],
    [
      'one that allSettled took',
      'return (await Promise.allSettled([(async () => nope())()])).length;',
      'nope is not',
    ],
  ])('names %s', async (_, body, text) => {
    const answer = `export async function run(disk) {\n${body}\n}`;
    const { diagnosis } = await explainBody('expect(await run({ read: () => 4 })).toBe(4);', answer);
    expect(diagnosis[0]).toMatchObject({ position: { line: 2 }, message: expect.stringContaining(text) });
  });

  test('does not take bad data for a slip', async () => {
    const answer = 'export function run(text) { try { return JSON.parse(text); } catch { return 0; } }';
    expect((await explainBody(`expect(run('{')).toBe(null);`, answer)).diagnosis).toBeUndefined();
  });

  test.each([
    ['try {\n return save();\n} catch { return "lost"; }', 'return await'],
    ['try {\n save();\n} catch { return "lost"; }', 'Put `await` before'],
    ['return Promise.resolve().then(() => {\n save();\n}).catch(() => "lost");', 'Put `return` before'],
    ['try {\n[1].forEach(async () => { await save(); });\n} catch { return "lost"; }', '`for…of`'],
  ])('finds the promise that nobody waits for in %j', async (body, advice) => {
    const { diagnosis } = await explainBody(
      `expect(await run(async () => { throw new Error('Full'); })).toBe('lost');`,
      `export async function run(save) { ${body} }`,
    );
    expect(diagnosis[0]).toMatchObject({
      kind: 'dropped-promise',
      explanation: expect.stringContaining(advice),
    });
    expect(diagnosis[0].position.line).toBe(2);
  });

  test('says nothing of a promise that is rightly left to run', async () => {
    const answer = 'export async function run(count) { count(); return 1; }';
    expect(
      (await explainBody('expect(await run(async () => {})).toBe(2);', answer)).diagnosis,
    ).toBeUndefined();
  });

  test('finds a lost cause only where the test looks for it', async () => {
    const answer = 'export function run(read) {\ntry { read(); } catch {\nthrow new Error("No");\n} }';
    const failure = `const full = new Error('Full'); let error; try { run(() => { throw full; }); } catch (e) { error = e; }`;
    const { diagnosis } = await explainBody(`${failure} expect(error.cause).toBe(full);`, answer);
    expect(diagnosis[0].message).toBe('Line 3 throws a new error, and the one caught on line 2 is lost');
    expect(
      (await explainBody(`${failure} expect(error.message).toBe('Not read');`, answer)).diagnosis,
    ).toBeUndefined();
  });

  test('names an invisible character in a string', async () => {
    const { diagnosis } = await explainEdit('recipe-scaling-guards', "'number'", "'num\u200bber'");
    expect(diagnosis[0].message).toMatch(/^Line 2 has an invisible character.*U\+200B/);
  });

  test('finds a slip in the tests of an exercise of kind test', async () => {
    const plan = {
      kind: 'test',
      helpers: { 'subject.js': 'export const two = () => 2;' },
      packages: {},
      tests: {},
    };
    const answer = `import { expect, test } from 'vitest';\nimport { two } from './subject.js';
      test('two', () => { let got; try { got = tow(); } catch {} expect(got).toBe(2); });`;
    const { diagnosis } = await explained({ ...plan, bugs: [{ description: 'is 3', source: '' }] }, answer);
    expect(diagnosis[0].message).toBe('Line 3 threw ReferenceError: tow is not defined');
  });

  test("does not give another mistake's feedback to an answer that fails the same test", async () => {
    const { feedback, tests } = await explainEdit('saved-game-resume', 'startNew(slot)', 'startNew()');
    expect(feedback).toBeUndefined();
    expect(told(tests.find(({ status }) => status === 'fail')).join()).toContain('game.startNew()');
  });
});

describe('a difference deep in a long value', () => {
  test.each([
    ['a list', 'Array.from({ length: 900 }, (_, id) => ({ id, cents: id === 800 ? LAST : 100 }))'],
    ['a string', `'ab '.repeat(5000) + LAST + ' cd'.repeat(5000)`],
    ['a nest', 'Array.from({ length: 25 }).reduce((inner) => ({ inner }), LAST)'],
  ])('is shown and marked in %s', async (_, value) => {
    const { tests } = await explainBody(
      `expect(run()).toEqual(${value.replace('LAST', '777')});`,
      `export const run = () => ${value.replace('LAST', '778')};`,
    );
    const { expected, actual } = differenceOf(tests[0].expected, tests[0].actual);
    const marked = (pieces) => pieces.filter(({ isDifferent }) => isDifferent).map(({ text }) => text);
    expect([marked(expected), marked(actual)]).toEqual([['777'], ['778']]);
    expect(
      expected
        .map(({ text }) => text)
        .join('')
        .split('\n').length,
    ).toBeLessThan(15);
  });
});
