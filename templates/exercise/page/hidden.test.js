import { expect, test } from 'vitest';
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

test('says nothing until the save has ended', async () => {
  expect(await submit('Buy milk', () => new Promise(() => {}))).toBe('');
});
