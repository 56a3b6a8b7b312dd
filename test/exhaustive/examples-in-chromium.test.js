// Set LESSON to a comma-separated list of lesson ids to compare only those.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadCourse } from '../../src/course/load-course.ts';
import { packageRoot } from '../../src/package-root.ts';
import { createNodeRunner } from '../../src/runner/node.ts';
import { compiled, needsCompiling, withoutFrames } from '../support/real-browser/compiled.js';
import { comparable, startRealBrowser, withPlainFrames } from '../support/real-browser/index.js';
import { isForNode } from '../support/real-node.js';

const chosen = process.env.LESSON?.split(',');
const { lessons } = await loadCourse(packageRoot);
// samples.test.js compares the others with real Node.
const withPrograms = lessons
  .map(({ id, programs }) => ({ id, programs: programs.filter((program) => !isForNode(program)) }))
  .filter(({ id, programs }) => programs.length > 0 && (chosen?.includes(id) ?? true));

const runner = createNodeRunner();
let chromium;
beforeAll(async () => (chromium = await startRealBrowser()) && chromium.close);
afterAll(() => runner.stop());

async function expectSameOutput(program) {
  const [forChromium, plain] = needsCompiling(program)
    ? [await compiled(program), withoutFrames]
    : [program, withPlainFrames];
  const [expected, result] = await Promise.all([chromium.run(forChromium), runner.run(program)]);
  expect(comparable(result).map(plain)).toEqual(expected.map(plain));
}

describe.each(withPrograms)('$id', ({ programs }) => {
  test.for(programs)('the $block on line $line prints the same in Chromium', async (program, { skip }) => {
    skip(program.ends === 'limit', 'a browser would never stop it');
    skip(program.differs !== undefined, program.differs);
    await expectSameOutput(program);
  });
});

test('so does a program of several files with types', () =>
  expectSameOutput({
    entry: 'main.ts',
    files: {
      'main.ts': "import { size } from './size.js';\nconsole.log(size('ab'));\nsize(null as never);",
      'size.ts': 'export const size = (text: string): number => text.length;',
    },
  }));
