// Not every line has a position. See what `readPosition` gives for a heading,
// a built-in or an empty line.
// @summary Assuming that every line has a position, so that a heading causes a
// `TypeError`.
import { readPosition } from './position.js';

const OUR_CODE = 'https://camp.example/app/';

export function crashLocation(stack) {
  if (stack === undefined) return null;
  for (const text of stack.split('\n')) {
    const position = readPosition(text);
    if (position.url.startsWith(OUR_CODE)) {
      return `${position.url.slice(OUR_CODE.length)}:${position.line}`;
    }
  }
  return null;
}
