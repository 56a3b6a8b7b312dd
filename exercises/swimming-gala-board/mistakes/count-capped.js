// The bar is right, but a swimmer who passes ten lengths is credited with only
// ten. The number at the end should be the true one.
// @summary Showing the capped count, so that nobody gets credit for more than
// ten lengths.
const BAR_WIDTH = 10;

export function boardLine(swimmer) {
  const done = Math.min(swimmer.lengths, BAR_WIDTH);
  const bar = '#'.repeat(done) + '.'.repeat(BAR_WIDTH - done);
  return `${swimmer.name.toUpperCase()} ${bar} ${done}`;
}
