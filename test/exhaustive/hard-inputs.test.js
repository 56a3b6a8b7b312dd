import { expect, test } from 'vitest';
import { hardInputs } from '../sandbox/hard-inputs.js';
import { faultline } from '../support/command-line.js';
import { folderWith } from '../support/course-folder.js';

test.each(hardInputs)('run: $name', async ({ source, status, output, line }) => {
  const result = (await faultline(folderWith({ 'main.js': source }), 'run', 'main.js', '--json')).json();
  expect(result.status).toMatch(status);
  expect(result.console.map(({ text }) => text).join('\n')).toMatch(output);
  if (line) expect(result.console[0].position.line).toBe(line);
});
