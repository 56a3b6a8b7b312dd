import { frameKeys } from './frame.ts';
import { strings } from './index.ts';
import { previewStrings } from './preview.ts';
import { progressPageStrings } from './progress-pages.ts';
import { tracerStrings } from './tracer.ts';

/** Every key that a course may override. */
export const stringKeys = [
  ...Object.keys(strings),
  ...Object.keys(tracerStrings),
  ...Object.keys(previewStrings),
  ...Object.keys(progressPageStrings),
  ...frameKeys,
];
