// Pads the bar to ten characters and cuts off the excess, so there is no
// subtraction that could go negative.
export function boardLine({ name, lengths }) {
  const bar = '#'.repeat(lengths).padEnd(10, '.').slice(0, 10);
  return [name.toUpperCase(), bar, lengths].join(' ');
}
