import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Progress } from '../../src/progress/progress.ts';
import { exportWork } from '../../src/progress/transfer.ts';
import { execute, launcher } from '../support/command-line.js';
import { courseWith, DOOR, folderWith, SOLUTION, writeFiles } from '../support/course-folder.js';

const GENERATED = `import { cases } from 'faultline/testing';
import { visit } from './solution.js';
cases('any visit', { level: 'easy', checks: ['order'], count: 20 }, ({ any, fake, call }) => {
  const door = fake.object('door', { shut: fake.sync({ fails: false }) });
  const size = any.integer(0, 1e6);
  call('visit', visit, door, fake.sync('work', () => size));
});`;

const cache = folderWith();
const env = { ...process.env, XDG_CACHE_HOME: cache };
const faultline = (cwd, ...args) => execute(process.execPath, [launcher, ...args], { cwd, env });
const course = (more) => courseWith({ [`${DOOR}/generated.test.js`]: GENERATED, ...more });

test('grade tells the failing case, and records again when the solution changes or the cache is damaged', async () => {
  const root = course({ 'answer.js': SOLUTION.replace('work();', 'work() || 4;') });
  const grade = () => faultline(root, 'grade', 'shut-door', 'answer.js');
  expect((await grade()).stdout).toMatch(
    /✗ any visit\s+visit gave the wrong result.*Expected: 0\s+Received: 4.*called work\(\), which returned 0/s,
  );
  writeFiles(root, { [`${DOOR}/solution.js`]: readFileSync(join(root, 'answer.js')) });
  expect((await grade()).code).toBe(0);
  expect(readdirSync(join(cache, 'faultline/cases'))).toEqual(['shut-door.json']);
  writeFiles(cache, { 'faultline/cases/shut-door.json': '{"key' });
  expect((await grade()).code).toBe(0);
});

test('grade names a hidden slip first, in its JSON too, and gives review notes on a pass', async () => {
  const root = course({
    'slip.js': SOLUTION.replace('return work();\n  }', 'return wrok();\n  } catch {}'),
    'risky.js': `${SOLUTION}export function knock() {\n  throw 'Nobody home';\n}\n`,
  });
  expect((await faultline(root, 'grade', 'shut-door', 'slip.js')).stdout).toMatch(
    /^Line 3 threw ReferenceError: wrok/,
  );
  expect((await faultline(root, 'grade', 'shut-door', 'slip.js', '--json')).json().diagnosis).toMatchObject([
    { kind: 'engine-error', position: { line: 3 }, tests: [0, 1] },
  ]);
  const risky = await faultline(root, 'grade', 'shut-door', 'risky.js', '--json');
  expect(risky.json()).toMatchObject({ status: 'pass', notes: [{ kind: 'non-error', line: 9 }] });
});

test('gradebook fails an answer that knows only the results which the site holds', async () => {
  const root = course();
  const { cases } = (await faultline(root, 'cases', 'shut-door', '--json')).json();
  const known = [4, ...JSON.stringify(cases).match(/\d+/g).map(Number)];
  const answer = SOLUTION.replace(
    'return work();',
    `const size = work(); return [${known}].includes(size) ? size : 0;`,
  );
  const progress = new Progress({ courseId: 'doors', storage: () => null });
  progress.recordSubmission('shut-door', answer, true);
  writeFiles(root, { 'answer.js': answer, 'class/ada.json': exportWork(progress) });
  expect((await faultline(root, 'grade', 'shut-door', 'answer.js')).code).toBe(0);
  expect((await faultline(root, 'gradebook', 'class', '--json')).json()).toMatchObject([
    { status: 'fail', failedTests: ['any visit'] },
  ]);
});

test('check names the file when the solution cannot be recorded', async () => {
  const root = course({
    [`${DOOR}/generated.test.js`]: GENERATED.replace("'visit', visit, door", "'visit', visit, null"),
  });
  expect((await faultline(root, 'check', '--json')).json().problems).toMatchObject([
    { file: `${DOOR}/generated.test.js`, message: expect.stringContaining('It crashes on line 5') },
  ]);
});
