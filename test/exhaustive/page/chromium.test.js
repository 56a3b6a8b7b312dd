import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createNodeRunner } from '../../../src/runner/node.ts';
import { comparable, startRealBrowser, withPlainFrames } from '../../support/real-browser/index.js';
import { pagePrograms } from './programs.js';

const runner = createNodeRunner();
let chromium;
beforeAll(async () => (chromium = await startRealBrowser()) && chromium.close);
afterAll(() => runner.stop());

describe.each([...new Set(pagePrograms.map(({ topic }) => topic))])('%s', (topic) => {
  test.each(pagePrograms.filter((program) => program.topic === topic))('$name', async (program) => {
    const [expected, result] = await Promise.all([chromium.run(program), runner.run(program)]);
    expect(expected, 'a program that prints nothing shows nothing').not.toEqual([]);
    expect(comparable(result).map(withPlainFrames)).toEqual(expected.map(withPlainFrames));
  });
});
