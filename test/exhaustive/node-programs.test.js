import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { createNodeRunner } from '../../src/runner/node.ts';
import { programsIn } from '../sandbox/corpus.js';
import { comparable, runOnRealNode } from '../support/real-node.js';

const folder = new URL('node-programs/', import.meta.url);
const runner = createNodeRunner();
afterAll(() => runner.stop());

describe.each(readdirSync(folder))('%s', (file) => {
  test.each(programsIn(readFileSync(new URL(file, folder), 'utf8')))('$name', async ({ files }) => {
    const [result, onNode] = await Promise.all([
      runner.run({ files, entry: 'main.js', runtime: 'node' }),
      runOnRealNode(files),
    ]);
    const { sandbox, real } = comparable(result, onNode);
    expect(sandbox).toEqual(real);
  });
});
