import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function rulesBrokenBy(filePath, source) {
  const [{ messages }] = await eslint.lintText(source, { filePath });
  return messages.map(({ ruleId }) => ruleId).filter((rule) => !rule.includes('unused'));
}

test.each([
  ['src/sandbox/new.ts', "import { grade } from '../grader/host/grade.ts';", 'imports/layers'],
  ['src/runner/new.ts', "import type { Course } from '../course/types.ts';", 'imports/layers'],
  ['src/site/new.astro', "---\nimport { buildSite } from '../build/build-site.ts';\n---", 'imports/layers'],
  ['src/grader/new.ts', "void import('../tracer/limits.ts');", 'imports/layers'],
  ['src/sandbox/types.ts', "import type { LimitError } from './errors.ts';", 'imports/no-cycle'],
  ['src/sandbox/host/new.ts', "import { QuickJS } from 'quickjs-wasi';", 'no-restricted-syntax'],
  ['src/sandbox/host/new.ts', 'globalThis.engine.qjs_is_job_pending();', 'no-restricted-syntax'],
  ['src/sandbox/host/new.ts', "import { Heap } from '../engine/heap.ts';", 'imports/private-folder'],
])('%s may not hold: %s', async (file, source, rule) => {
  expect(await rulesBrokenBy(file, source)).toEqual([rule]);
});

test('a layer may import those below it', async () => {
  expect(await rulesBrokenBy('src/cli/new.ts', "import { LIMITS } from '../sandbox/limits.ts';")).toEqual([]);
});
