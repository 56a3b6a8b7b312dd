import { describe, expect, test } from 'vitest';
import { faultline } from '../support/command-line.js';
import { courseWith, DOOR, folderWith, LEAVES_OPEN, SOLUTION, testFile } from '../support/course-folder.js';

describe.concurrent('run', () => {
  test.for([
    ["setTimeout(() => console.log('b')); console.log('a')", 0, 'ok', ['a', 'b']],
    ["\nthrow 'sold out'", 1, 'uncaught', ['Uncaught sold out']],
    ['console.log(“a”)', 1, 'syntax-error', ['SyntaxError']],
    ['for (;;);', 1, 'limit', ['']],
  ])('%j', async ([source, code, status, texts]) => {
    const result = await faultline(folderWith({ 'a.js': source }), 'run', 'a.js', '--json');
    const entries = texts.map((text) => ({ text: expect.stringContaining(text) }));
    expect(result.json()).toMatchObject({ status, console: entries });
    expect(result.code).toBe(code);
  });

  test('prints errors on standard error, with their line, and no control characters', async () => {
    const folder = folderWith({ 'a.js': "console.log('\\x1b[2Ja');\nthrow 'sold out';" });
    const { stdout, stderr } = await faultline(folder, 'run', 'a.js');
    expect(stdout).toBe('\\x1b[2Ja\n');
    expect(stderr).toMatch(/^Uncaught sold out\n +at a\.js:2:/);
  });

  test('names a smart quote', async () => {
    const { stderr } = await faultline(folderWith({ 'a.js': 'console.log(“a”)' }), 'run', 'a.js');
    expect(stderr).toMatch(/(smart|curly) quot/i);
  });

  test('names an invisible character in any file of the program, at the line where it was written', async () => {
    const folder = folderWith({
      'a.js': "import { kind } from './b.ts';\nconsole.log(typeof 1 === kind, '👩\u200d🚀');",
      'b.ts': "type Kind = string;\n\nexport const kind: Kind = 'num\u200bber';",
    });
    const { stdout, stderr, code } = await faultline(folder, 'run', 'a.js');
    expect([stdout, code]).toEqual(['false 👩\u200d🚀\n', 0]);
    expect(stderr).toMatch(/^b\.ts:3:31: .*U\+200B ZERO WIDTH SPACE.*\n$/);
    expect((await faultline(folder, 'run', 'a.js', '--json')).json().notes).toEqual([
      {
        kind: 'invisible-character',
        file: 'b.ts',
        line: 3,
        column: 31,
        message: expect.stringContaining('U+200B'),
      },
    ]);
  });

  test('follows imports of files, folders, TypeScript, JSON and packages', async () => {
    const folder = folderWith({
      'app/main.js': `import { a } from '../lib'; import { b } from './b.js'; import { compose } from 'redux';
        import data from './data.json' with { type: 'json' };
        console.log(compose(a, b)(data.text));`,
      'app/data.json': '{ "text": "é" }',
      'app/b.ts': 'export const b = (text: string): string => `${text}b`;',
      'lib/index.js': Buffer.from("\uFEFFexport * from './a';\r\n", 'utf16le'),
      'lib/a.js': 'export const a = (text) => `${text}a`;',
    });
    expect(await faultline(folder, 'run', 'app/main.js')).toMatchObject({
      code: 0,
      stdout: 'éba\n',
      stderr: '',
    });
  });
});

describe.concurrent('test', () => {
  const vitestFile = (body) => `import { expect, test } from 'vitest';\n${body}`;
  const files = {
    'specs/count.test.js': vitestFile(`let count = 0;
      test('first', () => expect(++count).toBe(1));
      test('second', () => expect(++count).toBe(2));`),
    'specs/deep/skip.spec.js': vitestFile("test('runs', () => {}); test.skip('waits', () => {});"),
    'specs/node_modules/other.test.js': 'throw 1;',
    'none.test.js': '',
  };

  test('searches folders, and lets the tests of a file share state', async () => {
    const result = await faultline(folderWith(files), 'test', 'specs', '--json');
    expect(result.json()).toMatchObject({
      status: 'pass',
      tests: [
        { file: 'specs/count.test.js', name: 'first', status: 'pass' },
        { file: 'specs/count.test.js', name: 'second', status: 'pass' },
        { file: 'specs/deep/skip.spec.js', name: 'runs', status: 'pass' },
        { file: 'specs/deep/skip.spec.js', name: 'waits', status: 'skip' },
      ],
    });
    expect(result.code).toBe(0);
  });

  test('import.meta is filled in as under Vitest', async () => {
    const source = `import { expect, test, vi } from 'vitest';
      test('meta', () => {
        vi.stubEnv('REGION', 'north');
        vi.stubEnv('DEV', false);
        expect(import.meta.env).toMatchObject({ MODE: 'test', REGION: 'north', DEV: false, PROD: false, SSR: true });
        expect(import.meta.url).toMatch(/^file:.*meta.test.js$/);
      });`;
    const { stdout } = await faultline(folderWith({ 'meta.test.js': source }), 'test', 'meta.test.js');
    expect(stdout).toContain('✓ meta');
  });

  test("a file written for Vitest's globals option runs", async () => {
    const source = "describe('globals', () => it('exist', () => expect(vi.fn()).not.toBeCalled()));";
    const { code } = await faultline(folderWith({ 'globals.test.js': source }), 'test', 'globals.test.js');
    expect(code).toBe(0);
  });

  test('--isolate gives each test a fresh state', async () => {
    const { code, stdout } = await faultline(folderWith(files), 'test', 'specs/count.test.js', '--isolate');
    expect(stdout).toMatch(/✓ first\n +✗ second\n.*expected 1 to be 2[^]*1 passed, 1 failed/);
    expect(code).toBe(1);
  });

  test('a file with no tests is an error, and the others still run', async () => {
    const result = await faultline(folderWith(files), 'test', 'none.test.js', 'specs', '--json');
    expect(result.json()).toMatchObject({
      status: 'error',
      errors: [{ file: 'none.test.js' }],
      tests: { length: 4 },
    });
    expect(result.code).toBe(1);
  });
});

describe.concurrent('grade', () => {
  const grade = (files, ...flags) =>
    faultline(courseWith(files), 'grade', 'shut-door', 'my answer.js', ...flags);

  test('passes a right answer, however it was saved', async () => {
    const saved = Buffer.from(`\uFEFF${SOLUTION.replaceAll('\n', '\r\n')}`, 'utf16le');
    const result = await grade({ 'my answer.js': saved }, '--json');
    expect(result.json()).toMatchObject({ status: 'pass', tests: [{ status: 'pass' }, { status: 'pass' }] });
    expect(result.code).toBe(0);
  });

  test('gives the feedback of the mistake that an answer makes', async () => {
    const { code, stdout } = await grade({ 'my answer.js': LEAVES_OPEN.replaceAll('result', 'value') });
    expect(stdout).toContain('✗ shuts after a failure');
    expect(stdout).toContain('Likely cause: The door stays open when the work throws.');
    expect(code).toBe(1);
  });

  test('runs the private tests', async () => {
    const secret = testFile("test('takes a key', () => expect(visit.length).toBe(3));");
    const result = await grade({ 'my answer.js': SOLUTION, [`${DOOR}/private.test.js`]: secret }, '--json');
    expect(result.json().tests.at(-1)).toMatchObject({ file: 'private.test.js', status: 'fail' });
  });
});
