// Set LESSON to a comma-separated list of lesson ids to compare only those.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadCourse } from '../../src/course/load-course.ts';
import { packageRoot } from '../../src/package-root.ts';
import { createNodeRunner } from '../../src/runner/node.ts';
import { comparable, startRealBrowser, withPlainFrames } from '../support/real-browser/index.js';

const chosen = process.env.LESSON?.split(',');
const { lessons } = await loadCourse(packageRoot);
const withPrograms = lessons.filter(
  ({ id, programs }) => programs.length > 0 && (chosen?.includes(id) ?? true),
);

const runner = createNodeRunner();
let chromium;
beforeAll(async () => (chromium = await startRealBrowser()) && chromium.close);
afterAll(() => runner.stop());

describe.each(withPrograms)('$id', ({ programs }) => {
  test.for(programs)('the $block on line $line prints the same in Chromium', async (program, { skip }) => {
    skip(program.ends === 'limit', 'a browser would never stop it');
    skip(program.differs !== undefined, program.differs);
    const [expected, result] = await Promise.all([chromium.run(program), runner.run(program)]);
    expect(comparable(result).map(withPlainFrames)).toEqual(expected.map(withPlainFrames));
  });
});
