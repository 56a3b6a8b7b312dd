// Another site's address can have yours inside it. A frame is yours only if its
// address starts with yours.
// @summary Using `includes`, which accepts another site's URL that contains the
// campsite's.
import { readPosition } from './position.js';

const OUR_CODE = 'https://camp.example/app/';

export function crashLocation(stack) {
  if (stack === undefined) return null;
  for (const text of stack.split('\n')) {
    const position = readPosition(text);
    if (position?.url.includes(OUR_CODE)) {
      return `${position.url.split(OUR_CODE)[1]}:${position.line}`;
    }
  }
  return null;
}
