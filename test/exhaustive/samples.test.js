import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { listLessons, readLesson } from '../../src/course/load-lesson.ts';
import { runWithRealPackages } from '../support/real-sample.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const lessons = await Promise.all(
  listLessons(root, []).map((file) => readLesson(root, file, [], (body) => body.includes('<Sample'))),
);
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
