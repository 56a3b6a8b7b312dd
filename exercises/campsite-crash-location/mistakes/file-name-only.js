// Only the last part of the address is kept. The task asks for everything
// after `app/`, folders included.
// @summary Keeping only the file name and losing the folders before it.
import { readPosition } from './position.js';

const OUR_CODE = 'https://camp.example/app/';

export function crashLocation(stack) {
  if (stack === undefined) return null;
  for (const text of stack.split('\n')) {
    const position = readPosition(text);
    if (position?.url.startsWith(OUR_CODE)) {
      return `${position.url.split('/').at(-1)}:${position.line}`;
    }
  }
  return null;
}
