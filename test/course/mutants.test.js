import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { isNamedBy, mutantsOf } from '../../src/course/mutate/mutants.ts';

const inFunction = (body) => `async function f() { ${body} }`;

function planted(mutation, body) {
  const mutants = mutantsOf(inFunction(body));
  for (const { source } of mutants) parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  return mutants.filter((mutant) => mutant.mutation === mutation).map(({ source }) => source);
}

test.each([
  ['drop-await', 'await a();', 'a();'],
  ['drop-await', 'try { return await a(); } catch {}', 'try { return a(); } catch {}'],
  ['drop-await', 'using r = a(); return await b();', 'using r = a(); return b();'],
  ['drop-rethrow', 'try {} catch (e) { if (a) throw e; b(); }', 'try {} catch (e) { if (a) ; b(); }'],
  ['drop-rethrow', 'p.catch((e) => { throw e; });', 'p.catch((e) => { ; });'],
  ['drop-throw', 'if (a) throw b;', 'if (a) ;'],
  ['drop-catch', 'try { a(); } catch { b(); }', 'try { a(); } catch (error) { throw error; }'],
  ['drop-catch', 'a()\np.catch(b)', 'a()\np'],
  ['widen-catch', 'try {} catch (e) { if (e instanceof A) b(); }', 'try {} catch (e) { if (true) b(); }'],
  ['widen-catch', "try {} catch (e) { if (e.code !== 'A') b(); }", 'try {} catch (e) { if (false) b(); }'],
  [
    'widen-catch',
    'p.catch((e) => { if (!isA(e) || last) b(); });',
    'p.catch((e) => { if (!true || last) b(); });',
  ],
  ['drop-finally', 'try { a(); } finally { b(); }', 'try { a(); } finally {}'],
  ['drop-finally', 'p.finally(b).then(c);', 'p.then(c);'],
  ['move-finally', 'try { a(); } finally { b(); }', '{ { a(); } { b(); } }'],
  ['drop-using', 'await using r = a();', 'const r = a();'],
  ['drop-clear-timer', 'clearTimeout(t);', 'undefined;'],
  ['drop-cause', "new Error('a', { cause });", "new Error('a', { ...{} });"],
  [
    'drop-cause',
    'class A extends B { constructor() { super(m, options); } }',
    'class A extends B { constructor() { super(m, undefined); } }',
  ],
  ['drop-ok-check', 'if (!response.ok) a();', 'if (!true) a();'],
  ['change-error-class', "new RangeError('a');", "new Error('a');"],
  ['change-error-class', 'class A extends AppError {}', 'class A extends Error {}'],
  ['shift-bound', 'a < b;', 'a <= b;'],
  ['shift-bound', '(a ?? 0) >= b;', '(a ?? 0) > b;'],
  ['shift-bound', 'attempt === max;', 'attempt === (max) + 1;'],
])('%s of %s', (mutation, before, after) => {
  expect(planted(mutation, before)).toEqual([inFunction(after)]);
});

test.each([
  ['drop-await', 'return await a();'],
  ['drop-await', 'try {} catch { return await a(); }'],
  ['widen-catch', 'if (e instanceof A) b();'],
  ['change-error-class', "new Error('a');"],
  ['drop-cause', 'const { cause } = e;'],
  ['drop-ok-check', 'this.ok = a; Result.ok(1);'],
])('no %s of %s', (mutation, body) => {
  expect(planted(mutation, body)).toEqual([]);
});

test('a mutant has a line, and is named by its code however that is spaced', () => {
  const [mutant] = mutantsOf('\n\nawait log\n  .flush();');
  expect(mutant.line).toBe(3);
  expect(isNamedBy(mutant, { mutation: 'drop-await', code: 'await log.flush();' })).toBe(true);
  expect(isNamedBy(mutant, { mutation: 'drop-await', code: 'await log.close()' })).toBe(false);
  expect(isNamedBy(mutant, { mutation: 'drop-throw', code: 'await log.flush()' })).toBe(false);
});

describe('the subtle mutations', () => {
  const exported = (body) => `export async function f(list, disk, log) { ${body} }`;
  const plantedIn = (mutation, body) =>
    mutantsOf(exported(body))
      .filter((mutant) => mutant.mutation === mutation)
      .map(({ source }) => source);

  test.each([
    ['nullish-to-or', 'return a ?? b;', 'return ((a) || (b));'],
    ['null-check-to-truthiness', 'return a === undefined;', 'return Boolean(!(a));'],
    ['null-check-to-truthiness', 'return a != null;', 'return Boolean((a));'],
    ['shift-number', 'wait(200);', 'wait((200 + 1));'],
    ['detach-method', 'await disk.write();', 'await [disk.write].pop()();'],
    ['defer-call', 'log(a);', 'setTimeout(() => log(a));'],
    ['drop-argument', 'await disk.write(a, b);', 'await disk.write(a, undefined);'],
  ])('%s of %s', (mutation, before, after) => {
    expect(plantedIn(mutation, before)).toEqual([exported(after)]);
  });

  test.each([
    ['const seen = []; seen.push(a);', ' seen.push(a);', 'var seen = [];'],
    ['const id = a(); await b(); c(id);', 'id = a(); await b(); c(id);', 'var id;'],
  ])('share-local of %s', (before, after, declaration) => {
    expect(plantedIn('share-local', before)).toEqual([`${exported(after)}\n${declaration}\n`]);
  });

  test('change-argument changes the list, and not the result', async () => {
    const [source] = plantedIn('change-argument', 'return list.map(String);');
    const { f } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
    const list = [1, 2];
    expect([await f(list), list]).toEqual([['1', '2'], [1]]);
  });

  test.each([
    ['nullish-to-or', 'return a ?? 0;'],
    ['detach-method', 'return Math.round(list.map(a));'],
    ['defer-call', 'new Promise((resolve) => { resolve(); });'],
    ['share-local', 'const id = a(); c(id); await b();'],
    ['change-argument', 'return disk.write(disk.name);'],
  ])('no %s of %s, which would change nothing', (mutation, body) => {
    expect(plantedIn(mutation, body)).toEqual([]);
  });
});
