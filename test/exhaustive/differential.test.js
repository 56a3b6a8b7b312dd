import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createNodeRunner } from '../../src/runner/node.ts';
import { corpus } from '../sandbox/corpus.js';
import { generateProgram } from '../sandbox/generate-program.js';
import { comparable, startRealBrowser, withPlainFrames } from '../support/real-browser/index.js';

const runner = createNodeRunner();
let chromium;
beforeAll(async () => (chromium = await startRealBrowser()) && chromium.close);
afterAll(() => runner.stop());

async function expectSameAsChromium(program) {
  const [expected, result] = await Promise.all([chromium.run(program), runner.run(program)]);
  expect(expected, 'a program that prints nothing shows nothing').not.toEqual([]);
  const shown = (lines) => (program.topic === 'stacks' ? lines : lines.map(withPlainFrames));
  const ours = shown(comparable(result));
  // Chromium chooses between task queues, and now and then reports a rejection a task later than it usually does.
  const isSame = JSON.stringify(ours) === JSON.stringify(shown(expected));
  expect(ours).toEqual(shown(isSame ? expected : await chromium.run(program)));
}

describe.each([...new Set(corpus.map(({ topic }) => topic))])('%s', (topic) => {
  test.each(corpus.filter((program) => program.topic === topic))('$name', expectSameAsChromium);
});

describe('generated programs', () => {
  test.each(Array.from({ length: 100 }, (_, index) => generateProgram(index + 1)))(
    '$name',
    expectSameAsChromium,
  );
});
