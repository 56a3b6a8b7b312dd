// Searches the whole stack with one regular expression, which is shorter but
// has to spell out where a frame's URL starts and ends.
const OUR_FRAME = /(?:^|[ (@])https:\/\/camp\.example\/app\/(\S+:\d+):\d+\)?$/m;

export function crashLocation(stack = '') {
  const match = OUR_FRAME.exec(stack);
  return match && match[1];
}
