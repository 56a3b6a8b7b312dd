// You seem to skip the first line as a heading. Only Chrome's format has one;
// in the others that line is the top frame.
// @summary Skipping the first line, which in Firefox and Safari is the top
// frame.
import { readPosition } from './position.js';

const OUR_CODE = 'https://camp.example/app/';

export function crashLocation(stack) {
  if (stack === undefined) return null;
  for (const text of stack.split('\n').slice(1)) {
    const position = readPosition(text);
    if (position?.url.startsWith(OUR_CODE)) {
      return `${position.url.slice(OUR_CODE.length)}:${position.line}`;
    }
  }
  return null;
}
