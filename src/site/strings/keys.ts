import { frameKeys } from './frame.ts';
import { strings } from './index.ts';
import { previewStrings } from './preview.ts';
import { tracerStrings } from './tracer.ts';

/** Every key that a course may override. */
export const stringKeys = [
  ...Object.keys(strings),
  ...Object.keys(tracerStrings),
  ...Object.keys(previewStrings),
  ...frameKeys,
];
