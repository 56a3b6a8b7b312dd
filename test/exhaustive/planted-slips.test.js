/** A misspelt name and a misspelt method, planted inside a `try` of every solution that has one. */
import { parse } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { afterAll, expect, test } from 'vitest';
import { verdictPlan } from '../../src/course/grading-plan.ts';
import { loadCourse } from '../../src/course/load-course.ts';
import { packageRoot } from '../../src/package-root.ts';
import { createNodeRunner } from '../../src/runner/node.ts';

const runner = createNodeRunner();
afterAll(() => runner.stop());

const misspelt = (name) => name + name.at(-1);

/** The first name that is read, and the first method that is called, in the block of each `try`. */
function slipsIn(source) {
  const slips = new Map();
  const tree = parse(source, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  fullAncestor(tree, (node, _, ancestors) => {
    const block = ancestors.findLast((each, index) => ancestors[index - 1]?.block === each);
    const parent = ancestors.at(-2);
    if (!block) return;
    const isMethod = node.type === 'MemberExpression' && parent.callee === node && !parent.optional;
    const isName =
      node.type === 'Identifier' && !parent.shorthand && parent.id !== node && parent.operator !== 'typeof';
    const word = isMethod ? node.property : node;
    const key = `${block.start} ${isMethod}`;
    if ((isMethod || isName) && word.type === 'Identifier' && !slips.has(key)) slips.set(key, word);
  });
  return [...slips.values()].map(({ name, start, end, loc }) => ({
    name: misspelt(name),
    line: loc.start.line,
    answer: source.slice(0, start) + misspelt(name) + source.slice(end),
  }));
}

test(
  'the first thing shown names the slip and its line, in 95% of those that fail',
  { timeout: 600_000 },
  async ({ annotate }) => {
    const { exercises } = await loadCourse(packageRoot);
    const missed = [];
    let failed = 0;
    for (const exercise of exercises.values()) {
      const plan = verdictPlan(exercise, 'submit');
      for (const { name, line, answer } of slipsIn(exercise.solution)) {
        const verdict = await runner.grade({ plan, answer, processorMs: 500 });
        if (verdict.status === 'pass') continue;
        failed++;
        const { diagnosis = [], error } = await runner.explain({ plan, answer }, verdict);
        const first = diagnosis[0] ?? error;
        if (!first?.message.includes(name) || first.position?.line !== line)
          missed.push(`${exercise.slug}:${line} ${name}: ${first?.message}`);
      }
    }
    await annotate(`${failed - missed.length} of ${failed} were named. ${missed.join('\n')}`);
    expect(failed).toBeGreaterThan(100);
    expect(missed.length / failed, missed.join('\n')).toBeLessThanOrEqual(0.05);
  },
);
