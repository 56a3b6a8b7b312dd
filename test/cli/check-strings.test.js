import { expect, test } from 'vitest';
import { readSite } from '../../src/build/read-site.ts';
import { faultline } from '../support/command-line.js';
import { courseWith } from '../support/course-folder.js';

test('check and build accept the keys of the site, the tracer and Starlight, and name a mistyped one', async () => {
  const keys = ['action.run', 'results.failed.few', 'player.label', 'aside.note', 'exercise.sumbit'];
  const strings = Object.fromEntries(keys.map((key) => [key, 'text']));
  const root = courseWith({ 'faultline.config.json': JSON.stringify({ strings }) });
  const expected = [
    {
      file: 'faultline.config.json',
      message: expect.stringContaining('"exercise.sumbit"'),
      fix: expect.stringContaining('"exercise.submit"'),
    },
  ];
  expect((await faultline(root, 'check', '--json')).json().problems).toEqual(expected);
  expect((await readSite(root)).problems).toEqual(expected);
});
