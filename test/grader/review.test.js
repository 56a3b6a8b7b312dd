import { describe, expect, test } from 'vitest';
import { reviewCode } from '../../src/grader/review/review-code.ts';
import { runner } from './support.js';

const SAVE = 'async function save() { await write(); }\n';
const caught = (body) => `try { work(); } catch (error) { ${body} }`;

describe.each([
  {
    kind: 'empty-catch',
    noted: ['try { a(); } catch {}', caught(''), 'a().catch(() => {});', 'a().then(b, function () {});'],
    fine: [
      caught('/* optional */'),
      'a().catch(() => {}); // best effort',
      'a().catch(() => null);',
      'const early = a(); early.catch(() => {}); await b(); await early;',
    ],
  },
  {
    kind: 'lost-cause',
    noted: [
      caught("throw new Error('a');"),
      caught('throw new LoadError(`a: ${error.message}`);'),
      caught("if (error instanceof A) throw Error('a'); throw error;"),
      caught("const wrapped = new Error('a'); throw wrapped;"),
      "try { a(); } catch { throw new Error('a'); }",
      "await a().catch((e) => Promise.reject(new Error('a')));",
      `new Promise((resolve, fail) => { ${caught("fail(new Error('a'));")} });`,
    ],
    fine: [
      caught("throw new Error('a', { cause: error });"),
      caught("throw new AggregateError([error], 'a');"),
      caught("log(error); throw new Error('a');"),
      caught("const wrapped = new Error('a'); wrapped.original = error; throw wrapped;"),
      caught("retry = () => { throw new Error('a'); };"),
      caught('throw explain();'),
      "try { a(); } catch (cause) { throw new Error('a', { cause }); }",
      caught("try { undo(); } catch { throw new UndoError('a', error); }"),
    ],
  },
  {
    kind: 'non-error',
    noted: [
      "throw 'a';",
      'throw { code: 1 };',
      "throw 'a' + b;",
      caught('throw error.message;'),
      'await Promise.reject(`a`);',
      'new Promise((resolve, reject) => reject());',
    ],
    fine: ['throw reason;', "function f(reject) { reject('a'); }", "let a = 'a'; a = make(); throw a;"],
  },
  {
    kind: 'finally-exit',
    noted: [
      'function f() { try { a(); } finally { if (b) return; } }',
      'for (;;) try { a(); } finally { break; }',
      'for (;;) try { a(); } finally { switch (b) { case 1: continue; } }',
      'out: for (;;) try { a(); } finally { for (;;) break out; }',
    ],
    fine: [
      'function f() { try { return 1; } finally { a(() => { return 2; }); } }',
      'try { a(); } finally { for (;;) break; }',
      'for (;;) try { a(); } finally { switch (b) { case 1: break; } }',
    ],
  },
  {
    kind: 'floating-promise',
    noted: [
      `${SAVE}save();`,
      'const save = async () => {}; try { save(); } catch (e) { log(e); }',
      '(async () => { await a(); })();',
      'class A { async #save() {} close() { this.#save(); } }',
      "fetch('/a');",
      'Promise.all(jobs);',
      'a().then(b).finally(c);',
      "Promise.resolve().then(() => { throw new Error('a'); });",
      'ids.forEach(async (id) => { await a(id); });',
      `${SAVE}ids.forEach(save);`,
    ],
    fine: [
      `${SAVE}await save(); void save(); const later = save(); save().catch(log);`,
      `${SAVE}function f(save) { save(); }`,
      "import { save } from './a.js'; save();",
      "function f({ fetch }) { fetch('/a'); }",
      'async function* rows() {} rows();',
      'class A { async save() {} close() { return { close() { this.save(); } }; } }',
      'async function main() { try { await a(); } catch (e) { log(e); } } main();',
      'a().then(b, c);',
      "Promise.resolve().then(() => console.log('a'));",
      'Promise.allSettled(jobs).then(show);',
    ],
  },
])('$kind', ({ kind, noted, fine }) => {
  test.each(noted)('is noted in %j', (source) => expect(reviewCode(source)).toMatchObject([{ kind }]));
  test.each(fine)('is not noted in %j', (source) => {
    // The last line shows that the source was parsed and read.
    expect(reviewCode(`${source}\nthrow 0;`)).toMatchObject([{ line: source.split('\n').length + 1 }]);
  });
});

test('the runner gives notes in the order of their lines', async () => {
  expect(await runner.review("try {\n  throw 'a';\n} catch {}")).toEqual([
    { kind: 'non-error', line: 2, message: expect.stringContaining('`new Error(…)`') },
    { kind: 'empty-catch', line: 3, message: expect.stringContaining('empty `catch`') },
  ]);
});

test.each([
  ['broken', "throw 'a'; }"],
  ['too deeply nested', `throw ${'['.repeat(50_000)}${']'.repeat(50_000)}`],
])('code that is %s gets no notes', (_, source) => expect(reviewCode(source)).toEqual([]));
