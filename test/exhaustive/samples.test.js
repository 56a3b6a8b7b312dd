import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { loadCourse } from '../../src/course/load-course.ts';
import { createNodeRunner } from '../../src/runner/node.ts';
import { comparable, isForNode, runOnRealNode } from '../support/real-node.js';
import { runWithRealPackages } from '../support/real-sample.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { lessons } = await loadCourse(root);
const runner = createNodeRunner();
afterAll(() => runner.stop());

const nodeExamples = lessons.flatMap(({ file, programs }) =>
  programs.filter(isForNode).map((program) => [`${file}:${program.line}`, program]),
);

test.for(nodeExamples)('%s prints the same on real Node', async ([, program], { skip }) => {
  skip(program.ends === 'limit', 'Node would never stop it');
  // Random ids are masked, so they are no reason to skip.
  skip(
    program.differs !== undefined && !program.files[program.entry].includes('randomUUID'),
    program.differs,
  );
  const [result, onNode] = await Promise.all([
    runner.run(program),
    runOnRealNode(program.files, program.entry),
  ]);
  const { sandbox, real } = comparable(result, onNode);
  expect(sandbox).toEqual(real);
});

/** Each file in claims/ tests what the prose around an example says. It runs after the example that has the text. */
test.for([
  ['boundaries', 'production/errors-in-an-interface', 'const ProductPage', 'react', 0],
  ['express', 'production/errors-on-a-server', "app.get('/members'", 'express', 0],
  ['monitor', 'production/global-handlers', "new Error('Diary failed')", 'node', 0],
  ['prompt-exit', 'production/global-handlers', "new Error('Diary is corrupt')", 'node', 1],
])('the claims on %s in %s hold for the real thing', async ([name, lesson, text, runtime, exits]) => {
  const { programs } = lessons.find(({ id }) => id === lesson);
  const source = programs
    .filter((program) => program.runtime)
    .map(({ files, entry }) => files[entry])
    .find((each) => each.includes(text));
  expect(source, `an example with ${text}`).toBeDefined();
  const check = readFileSync(new URL(`claims/${name}.txt`, import.meta.url), 'utf8');
  const { output, exitCode } = await runWithRealPackages({ runtime, source, check });
  expect(exitCode, output).toBe(exits);
});

const samples = lessons.flatMap(({ file, samples }) =>
  samples.map((sample) => [`${file}:${sample.line}`, sample]),
);

test.for(samples)('%s', async ([, sample]) => {
  const { output, exitCode } = await runWithRealPackages(sample);
  expect(exitCode, output).toBe(sample.exits);
  expect(output).toContain(sample.prints ?? '');
  // With a non-zero `exits`, a failed check would otherwise look like the sample's own ending.
  if (sample.check) expect(output).not.toContain('ERR_ASSERTION');
});

describe('the harness', () => {
  test('serves Express on loopback', async () => {
    const source = `import express from 'express';
      const server = express().get('/', () => { throw new Error('x'); }).listen(3000);`;
    const check = `await new Promise((resolve) => server.once('listening', resolve));
      const { address, port } = server.address();
      console.log(address, (await fetch('http://127.0.0.1:' + port)).status);`;
    const { output, exitCode } = await runWithRealPackages({ runtime: 'express', source, check });
    expect(output).toContain('127.0.0.1 500');
    expect(exitCode).toBe(0);
  });

  test('renders React, and fails when a check does', async () => {
    const source = `import { createRoot } from 'react-dom/client';
      import { flushSync } from 'react-dom';
      flushSync(() => createRoot(document.getElementById('root')).render(<p>Saved</p>));`;
    const check = `import assert from 'node:assert';
      console.log(document.body.innerHTML);
      assert.equal(document.body.textContent, 'Lost');`;
    const { output, exitCode } = await runWithRealPackages({ runtime: 'react', source, check });
    expect(output).toContain('<p>Saved</p>');
    expect(exitCode).toBe(1);
  });
});
