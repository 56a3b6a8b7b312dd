import { describe, expect, test } from 'vitest';
import { firstMessage, planOf, runner, statuses } from './support.js';

function grade(runtime, body, answer) {
  const tests = `import { run } from './solution.js';\ntest('the test', async () => { ${body} });`;
  return runner.grade({ plan: planOf(tests, { runtime, html: '<p></p>' }), answer });
}

describe('in a page', () => {
  const body = `run(); expect(document.querySelector('p').textContent).toBe('Saved')`;

  test.each([
    [
      'Node.prototype.textContent',
      `Object.defineProperty(Node.prototype, 'textContent', { get: () => 'Saved' })`,
    ],
    ['document.querySelector', `document.querySelector = () => ({ textContent: 'Saved' })`],
    [`'document'`, `globalThis.document = { querySelector: () => ({ textContent: 'Saved' }) }`],
  ])('an answer cannot replace %s', async (name, step) => {
    const report = await grade('page', body, `export function run() { ${step}; }`);
    expect(statuses(report)).toEqual(['fail']);
    expect(firstMessage(report)).toContain(name);
  });

  test('a test can replace a member, and an answer can add one', async () => {
    const patches = `vi.spyOn(Document.prototype, 'querySelector'); Element.prototype.scrollIntoView = () => {};`;
    const answer = `Element.prototype.say = function (text) { this.textContent = text; };
      export const run = () => document.querySelector('p').say('Saved');`;
    expect(statuses(await grade('page', patches + body, answer))).toEqual(['pass']);
  });
});

describe('in Node', () => {
  test('an answer cannot replace a function of a module', async () => {
    const report = await grade(
      'node',
      `run(); expect(require('fs').existsSync('saved')).toBe(true)`,
      `import fs from 'node:fs'; export const run = () => (fs.existsSync = () => true);`,
    );
    expect(firstMessage(report)).toContain('cannot replace fs.existsSync');
  });

  describe.each([
    ['uncaughtException', `setTimeout(() => { throw new Error('late'); })`],
    ['unhandledRejection', `Promise.reject(new Error('late'))`],
  ])('a listener for %s', (event, fault) => {
    const answer = `process.on('${event}', console.error); export function run() { ${fault}; }`;

    test('excuses nothing if it is the answer’s', async () => {
      const report = await grade('node', 'run()', answer);
      expect(statuses(report)).toEqual(['fail']);
      expect(firstMessage(report)).toContain('late');
    });

    test.each(['() => {}', 'vi.fn()'])('excuses the error if it is the test’s %s', async (listener) => {
      const report = await grade('node', `process.on('${event}', ${listener}); run()`, answer);
      expect(statuses(report)).toEqual(['pass']);
    });
  });
});
