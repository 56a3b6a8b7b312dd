// Nothing throws now, but the bar grows wider than ten characters. The number
// of `#` needs a limit too.
// @summary Limiting only the dots, so that the bar grows past ten characters.
const BAR_WIDTH = 10;

export function boardLine(swimmer) {
  const done = swimmer.lengths;
  const bar = '#'.repeat(done) + '.'.repeat(Math.max(0, BAR_WIDTH - done));
  return `${swimmer.name.toUpperCase()} ${bar} ${swimmer.lengths}`;
}
