import { expect, test, vi } from 'vitest';
import { connectForm } from './solution.js';

const page = document.body.innerHTML;

/** Submits a note on a fresh page, and returns what the page then says. */
async function submit(note, save) {
  document.body.innerHTML = page;
  connectForm(document.querySelector('form'), save);
  document.querySelector('input').value = note;
  document.querySelector('button').click();
  await new Promise((resolve) => setTimeout(resolve));
  return document.querySelector('output').textContent;
}

test('saves the note, and says so', async () => {
  const save = vi.fn(async () => {});
  expect(await submit('Buy milk', save)).toBe('Saved');
  expect(save).toHaveBeenCalledExactlyOnceWith('Buy milk');
});

test('says when the note was not saved', async () => {
  expect(
    await submit('Buy milk', () =>
      Promise.reject(new TypeError('Failed to fetch')),
    ),
  ).toBe('Not saved. Try again.');
});
