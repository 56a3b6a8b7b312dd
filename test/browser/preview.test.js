import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exerciseOn, press, setCode } from './support/actions.js';
import { flip, printed, requests, startPreview, usePreviewSite } from './support/previews.js';
import { patiently } from './support/use-site.js';

const site = usePreviewSite();

test('a learner fixes a form, switches the network off and sees their own message', async () => {
  const page = await site.open('pages/exercises/');
  const exercise = exerciseOn(page, 'form');
  const frame = await startPreview(exercise);
  const message = () => frame.locator('output').innerText();
  await flip(exercise, 'Offline');
  await frame.getByLabel('Note').fill('Buy milk');
  await frame.getByRole('button', { name: 'Save' }).click();
  await expect
    .poll(() => printed(exercise), patiently)
    .toEqual([expect.stringContaining('Uncaught (in promise) TypeError: Failed to fetch')]);
  expect(await requests(exercise)).toEqual([expect.stringMatching(/^POST \/api\/notes failed \d+ ms$/)]);
  expect(await message()).toBe('');

  await setCode(exercise, readFileSync(join(site.root, 'exercises/form/solution.js'), 'utf8'));
  await press(exercise, 'Run');
  await expect.poll(() => printed(exercise), patiently).toEqual([]);
  await frame.getByRole('button', { name: 'Save' }).click();
  await expect.poll(message, patiently).toBe('Not saved. Try again.');

  await press(exercise, 'Submit');
  expect(await exercise.getAttribute('data-state')).toBe('passed');
  await flip(exercise, 'Offline');
  await frame.getByLabel('Note').press('Enter');
  await expect.poll(message, patiently).toBe('Saved');
  expect(page.errors).toEqual([]);
});
