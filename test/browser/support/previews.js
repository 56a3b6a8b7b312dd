import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { faultline } from '../../support/command-line.js';
import { press } from './actions.js';

/** Lessons with pages, and the exercises that `new exercise` makes for a form and for React. */
export async function writePreviewCourse(root) {
  cpSync(fileURLToPath(new URL('../fixtures/previews', import.meta.url)), root, { recursive: true });
  await faultline(root, 'new', 'exercise', 'form', '--runtime', 'page');
  await faultline(root, 'new', 'exercise', 'boundary', '--language', 'jsx');
  return root;
}

export const frameOf = (block) => block.frameLocator('iframe');

export const untilState = (block, state) => block.locator(`fl-preview[data-state="${state}"]`).waitFor();

export async function startPreview(block) {
  await press(block, 'Run');
  await untilState(block, 'live');
  return frameOf(block);
}

export const flip = (block, name) => block.getByRole('switch', { name }).click();
