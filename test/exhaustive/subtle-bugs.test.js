/** Answers with one subtle bug each, of the kinds that tests written by hand let through. */
import { afterAll, expect, test } from 'vitest';
import { verdictPlan } from '../../src/course/grading-plan.ts';
import { loadExercise } from '../../src/course/load-exercise.ts';
import { packageRoot } from '../../src/package-root.ts';
import { createNodeRunner } from '../../src/runner/node.ts';

const runner = createNodeRunner();
afterAll(() => runner.stop());

test.each([
  [
    'a price of 0 is missing',
    'flea-market-price-tags',
    [['tag(item.name, item.pence)', 'tag(item.name, item.pence || item.price)']],
  ],
  [
    'the name of a thrown null is read',
    'carrier-quote-results',
    [['!(error instanceof NoServiceError)', "error.name !== 'NoServiceError'"]],
  ],
  [
    'each price is compared with the one before',
    'carrier-quote-results',
    [
      ['let best;', 'let best, last;'],
      [
        'result.value.pence < best.value.pence) best = result;',
        'result.value.pence < last) best = result;\nif (result.ok) last = result.value.pence;',
      ],
    ],
  ],
  ['a method loses its this', 'newsletter-send-chain', [['(html) => mailer.send(html)', 'mailer.send']]],
  [
    "the timer's id is in module scope",
    'live-score-timeout',
    [
      ['export async', 'let timer;\nexport async'],
      [
        'const signal = AbortSignal.timeout(2000);',
        "const controller = new AbortController();\nconst { signal } = controller;\ntimer = setTimeout(() => controller.abort(new DOMException('', 'TimeoutError')), 2000);",
      ],
      ['    throw error;\n  }', '    throw error;\n  } finally { clearTimeout(timer); }'],
    ],
  ],
  ['only 400 and up is not 2xx', 'cinema-1-raw-capture', [['!response.ok', 'status >= 400']]],
  [
    "the callback's own SyntaxError is caught",
    'heating-schedule-loader',
    [
      [
        '    callback(null, schedule);',
        'try { callback(null, schedule); } catch (e) { if (!(e instanceof SyntaxError)) throw e; callback(e); }',
      ],
    ],
  ],
  ['the argument is changed', 'recipe-scaling-guards', [['const scaled = {};', 'const scaled = recipe;']]],
  [
    'one result is shared',
    'recipe-scaling-guards',
    [
      ['export function', 'const scaled = {};\nexport function'],
      ['  const scaled = {};', 'for (const key in scaled) delete scaled[key];'],
    ],
  ],
])('an answer fails when %s', async (_, slug, edits) => {
  const exercise = await loadExercise(packageRoot, slug);
  let answer = exercise.solution;
  for (const [from, to] of edits) {
    expect(answer).toContain(from);
    answer = answer.replace(from, to);
  }
  const { tests } = await runner.grade({ plan: verdictPlan(exercise, 'submit'), answer });
  expect(tests.filter(({ file }) => file === 'examples.test.js').map(({ status }) => status)).not.toContain(
    'fail',
  );
  expect(tests.map(({ status }) => status)).toContain('fail');
});

test('a table that grows by each input which a failure reveals does not pass in 25 submits', async () => {
  const exercise = await loadExercise(packageRoot, 'pool-chlorine-check');
  const { chlorineStatus } = await import(`${packageRoot}/exercises/pool-chlorine-check/solution.js`);
  const table = new Map();
  for (let submits = 0; submits < 25; submits++) {
    const answer = `const table = new Map(${JSON.stringify([...table])});
      export function chlorineStatus(text) {
        if (!table.has(text)) { console.log(JSON.stringify(text)); throw new Error(text); }
        return table.get(text);
      }`;
    const { status, tests } = await runner.grade({ plan: verdictPlan(exercise, 'submit'), answer });
    expect(status).toBe('fail');
    for (const { text } of tests.flatMap((each) => each.console ?? []))
      table.set(JSON.parse(text), chlorineStatus(JSON.parse(text)));
  }
  expect(table.size).toBeGreaterThan(25);
});
