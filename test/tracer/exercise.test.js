import { expect, test } from 'vitest';
import { outline, runner, stepOf } from './support.js';

const imports = "import { describe, expect, test } from 'vitest';\nimport { unlock } from './solution.js';\n";
const plan = {
  kind: 'write',
  helpers: {},
  packages: {},
  tests: {
    'examples.test.js': `${imports}describe('unlock', () => {
  test('another', () => unlock(() => 0));
  test('opens', () => {
    expect(unlock(() => 1)).toBe(1);
  });
});`,
    'hidden.test.js': `${imports}test('survives a jam', () => {
  const secretJam = () => { const secretLocal = 1; throw new Error('jammed'); };
  expect(unlock(() => secretJam())).toBe(null);
});`,
  },
};
const answer = 'export function unlock(turn) {\n  return turn();\n}';

test('an example test is traced with its own code, and without the others', async () => {
  const { steps, status } = await runner.traceTest({
    plan,
    answer,
    test: { file: 'examples.test.js', name: 'unlock > opens' },
  });
  expect(outline(steps)).toBe(
    'idle 3, call 5, statement 6, call 1, statement 2, call 6, return 6, return 2, return 7, end 7',
  );
  expect(steps[0].sentence.key).toBe('step.loaded');
  expect([status, steps.at(-1).sentence.key]).toEqual(['ok', 'step.end.passed']);
});

test('a hidden test shows only the learner’s file', async () => {
  const result = await runner.traceTest({
    plan,
    answer,
    test: { file: 'hidden.test.js', name: 'survives a jam' },
  });
  expect(result.files).toEqual({ 'solution.js': answer });
  expect(outline(result.steps)).toBe('idle 3, call 1, statement 2, throw 2, unwind 2, end 2');
  expect(stepOf(result.steps, 'throw').sentence).toMatchObject({
    key: 'step.throw.outside',
    values: { error: 'Error: jammed' },
  });
  expect(result.console.at(-1).text).toContain('jammed');
  expect(JSON.stringify(result)).not.toMatch(/secret|hidden\.test/);
  expect(result.divergence).toBeUndefined();
});

test('an answer that throws as it loads is traced that far', async () => {
  const { steps } = await runner.traceTest({
    plan,
    answer: `${answer}\nnull.key;`,
    test: { file: 'examples.test.js', name: '' },
  });
  expect(stepOf(steps, 'throw').line).toBe(4);
  expect(steps.at(-1).sentence.key).toBe('step.end.unloaded');
});

test('a learner’s own test is traced into the code that it tests', async () => {
  const { steps } = await runner.traceTest({
    plan: { kind: 'test', helpers: { 'subject.js': answer }, packages: {}, tests: {} },
    answer: `${imports.replace('solution', 'subject')}test('mine', () => unlock(() => 1));`,
    test: { file: 'solution.js', name: 'mine' },
  });
  expect(steps.filter(({ kind }) => kind === 'call').map(({ file }) => file)).toEqual([
    'solution.js',
    'subject.js',
    'solution.js',
  ]);
});

test('a failed sweep opens at the run that failed, and one that passes at its start', async () => {
  const hidden = `import { test } from 'vitest';
import { paired, sweep } from 'faultline/testing';
import { unlock } from './solution.js';
test('sweeps', () => sweep((fake) => {
  const door = fake('door', { open() {}, turn() {}, shut() {} });
  return { run: () => unlock(door), invariants: [paired('door.open', 'door.shut', 'it stays open')] };
}));`;
  const trace = (body) =>
    runner.traceTest({
      plan: { ...plan, tests: { 'hidden.test.js': hidden } },
      answer: `export function unlock(door) {\n door.open();\n ${body}\n}`,
      test: { file: 'hidden.test.js', name: 'sweeps' },
    });
  const { steps, opensAt } = await trace('door.turn();\n door.shut();');
  expect(outline(steps.slice(opensAt))).toBe('call 1, statement 2, statement 3, throw 3, unwind 3, end 3');
  expect(steps.slice(0, opensAt).filter(({ kind }) => kind === 'call')).toHaveLength(2);
  expect((await trace('try { door.turn(); } finally { door.shut(); }')).opensAt).toBeUndefined();
});
