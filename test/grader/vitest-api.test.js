/** The files in corpus/ run in the sandbox and under real Vitest. Many of their tests fail on purpose. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { runUnderVitest } from '../support/real-vitest/index.js';
import { runner, withImports } from './support.js';

const folder = join(import.meta.dirname, 'corpus');
const names = readdirSync(folder);
const sourceOf = (name) => readFileSync(join(folder, name), 'utf8');
const suite = (name) => ({ files: { 'a.test.js': sourceOf(name) }, testFiles: ['a.test.js'] });

/** Vitest reports an error's message apart from its name. */
const bareMessage = (message = '') =>
  stripVTControlCharacters(message)
    .replace(/^\w*Error: /, '')
    .trim();
const rows = ({ tests }) =>
  tests.map(({ name, status, message }) => ({
    name,
    status,
    message: status !== 'fail' || name.endsWith('(own wording)') ? '' : bareMessage(message),
  }));
const verdicts = ({ tests }) => tests.map(({ name, status }) => `${status} ${name}`);

const real = {};
beforeAll(async () => {
  (await runUnderVitest(names.map(suite))).forEach((result, index) => (real[names[index]] = result));
});

test.each(names)('%s has the names, verdicts and messages that Vitest gives', async (name) => {
  const report = await runner.test(suite(name));
  expect(report.error?.message ?? '').toContain(real[name].errors[0] ?? '');
  expect(rows(report)).toEqual(rows(real[name]));
  expect(report.status).toBe(real[name].status);
});

test.each(['mocks.js', 'testing.js', 'node-runtime.js'])(
  '%s has the same verdicts in the frozen realm of a graded answer',
  async (name) => {
    const plan = { kind: 'write', helpers: {}, packages: {}, tests: { 'hidden.test.js': sourceOf(name) } };
    expect(verdicts(await runner.grade({ plan, answer: '' }))).toEqual(verdicts(real[name]));
  },
);

test('the matchers work in the frozen realm, but for a hand-made asymmetric matcher and shared state', async () => {
  const plan = {
    kind: 'write',
    helpers: {},
    packages: {},
    tests: { 'hidden.test.js': sourceOf('matchers.js') },
  };
  const theirs = verdicts(real['matchers.js']);
  const differing = verdicts(await runner.grade({ plan, answer: '' })).filter(
    (each) => !theirs.includes(each),
  );
  expect(differing).toEqual(['fail 64 toEqual', 'pass 64 not.toEqual', 'fail soft > went on']);
});

test('faultline/testing fails just the wrong tests, and says why', () => {
  const { tests, errors } = real['testing.js'];
  expect(errors).toEqual([]);
  for (const { name, status, message } of tests)
    expect(status, `${name}: ${message}`).toBe(name.includes('wrong:') ? 'fail' : 'pass');
  const messages = tests
    .filter(({ name }) => /^(sweep|record) > wrong/.test(name))
    .map(({ message }) => message.split('\n')[0]);
  expect(messages).toEqual([
    'Step 1 should have been "wait 10", but it was "wait 5".',
    'Step 1 should have been "save", but nothing more happened.',
    'Step 1 was "save", but nothing more should have happened.',
    'record() has a clock of its own. Remove vi.useFakeTimers() from this test.',
    'When the 1st call to disk.write fails, the lock is never released.',
    'When lock.acquire fails, lock.release is called without a successful lock.acquire to match it.',
    'When lock.acquire fails, the error never reaches the caller.',
    'When lock.acquire fails, the caller gets another error, which does not hold the original as its cause. It threw Error: Could not save',
    'When lock.acquire fails, a timer is left running.',
    'When lock.release fails, a promise is rejected and nothing handles it. The error is Error: lock.release failed',
    'When nothing fails, none of the dependencies is called.',
    'When the 2nd call to disk.write fails, half is written.',
  ]);
});

test('an escaped error fails the same suites in both, and nothing leaks from one suite to the next', async () => {
  const cases = [
    [`Promise.reject('floating')`, 'fail'],
    [`setTimeout(() => { throw new Error('at once'); })`, 'fail'],
    [`record(); setTimeout(() => { throw new Error('late'); }, 9000)`, 'fail'],
    [
      `vi.useFakeTimers(); const p = new Promise((_, no) => setTimeout(no, 5, 1)); await vi.runAllTimersAsync(); await p.catch(() => {})`,
      'fail',
    ],
    ...Array(3).fill([
      `expect([globalThis.left, Math.random.mock, vi.isFakeTimers()]).toEqual([undefined, undefined, false]);
      globalThis.left = vi.spyOn(Math, 'random'); vi.useFakeTimers()`,
      'pass',
    ]),
  ];
  const suites = cases.map(([body]) => ({
    files: { 'a.test.js': withImports(`test('t', async () => { ${body} });`) },
    testFiles: ['a.test.js'],
  }));
  const expected = cases.map(([, status]) => status);
  const statusesOf = (reports) => reports.map(({ status }) => status);
  expect(statusesOf(await runUnderVitest(suites))).toEqual(expected);
  expect(statusesOf(await Promise.all(suites.map((each) => runner.test(each))))).toEqual(expected);
});
