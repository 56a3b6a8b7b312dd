// One error remains, and it appears only past ten lengths. What count does
// `repeat` get then?
// @summary Fixing only the spelling, so that `repeat` still throws past ten
// lengths.
const BAR_WIDTH = 10;

export function boardLine(swimmer) {
  const done = swimmer.lengths;
  const bar = '#'.repeat(done) + '.'.repeat(BAR_WIDTH - done);
  return `${swimmer.name.toUpperCase()} ${bar} ${swimmer.lengths}`;
}
