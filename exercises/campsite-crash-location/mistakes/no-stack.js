// Some reports arrive with no stack at all, and `undefined` cannot be split
// into lines.
// @summary Calling `split` on a stack that is `undefined`.
import { readPosition } from './position.js';

const OUR_CODE = 'https://camp.example/app/';

export function crashLocation(stack) {
  for (const text of stack.split('\n')) {
    const position = readPosition(text);
    if (position?.url.startsWith(OUR_CODE)) {
      return `${position.url.slice(OUR_CODE.length)}:${position.line}`;
    }
  }
  return null;
}
