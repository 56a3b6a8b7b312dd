// Searches the whole stack with one regular expression, which is shorter but
// does not check that the match starts a frame's URL.
export function crashLocation(stack = '') {
  const match = /https:\/\/camp\.example\/app\/(\S+:\d+):\d+/.exec(stack);
  return match && match[1];
}
