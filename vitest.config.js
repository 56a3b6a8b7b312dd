import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** Left to the end, one of these would run alone for minutes. */
const isSlow = ({ moduleId }) =>
  /\/(package|whole-course|every-page|differential|real-vitest)\.test\.js$/.test(moduleId);

class SlowestFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    globalSetup: ['test/support/bundle.js'],
    // Many tests wait on a browser or on npm, so one more worker than cores keeps the cores busy.
    maxWorkers: Math.min(availableParallelism() + 1, 4),
    sequence: { sequencer: SlowestFirst },
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: ['test/browser/**', 'test/exhaustive/**', '**/fixtures/**'],
        },
      },
      ...['browser', 'exhaustive'].map((name) => ({
        extends: true,
        test: {
          name,
          globalSetup: ['test/browser/support/global-setup.js'],
          include: [`test/${name}/**/*.test.js`],
          exclude: ['**/fixtures/**'],
        },
      })),
    ],
  },
});
