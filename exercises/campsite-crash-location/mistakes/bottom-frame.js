// You are finding the oldest of our frames. The newest call is at the top.
// @summary Searching from the bottom, which finds the oldest call instead of
// the newest.
import { readPosition } from './position.js';

const OUR_CODE = 'https://camp.example/app/';

export function crashLocation(stack) {
  if (stack === undefined) return null;
  for (const text of stack.split('\n').reverse()) {
    const position = readPosition(text);
    if (position?.url.startsWith(OUR_CODE)) {
      return `${position.url.slice(OUR_CODE.length)}:${position.line}`;
    }
  }
  return null;
}
