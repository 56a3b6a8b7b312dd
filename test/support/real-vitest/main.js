/** Runs the test files that settings.json lists, and writes results.json. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startVitest } from 'vitest/node';
import { exercises } from '../../../src/grader/testing/vitest-plugin.js';

const [root, runtime] = process.argv.slice(2);
const settings = JSON.parse(readFileSync(join(root, 'settings.json'), 'utf8'));
const STATUSES = { passed: 'pass', failed: 'fail', skipped: 'skip', pending: 'skip' };

function describeModule(module, escaped) {
  const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors());
  const own = escaped.filter((error) => error.VITEST_TEST_PATH === module.moduleId);
  return {
    errors: [
      ...errors.map(({ message }) => message),
      ...own.map(({ type, message }) => `${type}: ${message}`),
    ],
    tests: [...module.children.allTests()].map((test) => {
      const { state, errors } = test.result();
      return { name: test.fullName, status: STATUSES[state], message: errors?.[0]?.message };
    }),
  };
}

const reporter = {
  onTestRunEnd(modules, escaped) {
    const unowned = escaped.filter((error) => !(error.VITEST_TEST_PATH in settings));
    if (unowned.length > 0) throw new AggregateError(unowned, 'Errors escaped that belong to no test file.');
    const results = modules.map((module) => [module.moduleId, describeModule(module, escaped)]);
    writeFileSync(join(root, 'results.json'), JSON.stringify(Object.fromEntries(results)));
  },
};

const vitest = await startVitest(
  [],
  {
    root,
    config: false,
    watch: false,
    cache: false,
    silent: true,
    allowOnly: true,
    include: ['*/**/*.test.{js,jsx,ts,tsx}'],
    // Listeners on a window cannot be taken back.
    isolate: runtime === 'page',
    pool: 'threads',
    maxWorkers: 1,
    provide: { settings },
    reporters: [reporter],
  },
  { plugins: [exercises({ runtime })], test: { setupFiles: [join(import.meta.dirname, 'setup.js')] } },
);
await vitest.close();
// Vitest sets a failing code when a test fails, and many here are meant to.
process.exitCode = existsSync(join(root, 'results.json')) ? 0 : 1;
