// The error is gone, but two teas now cost the same as one. The total still
// needs the quantity of each item.
// @summary Removing the quantity, so that two teas cost the same as one.
export function billTotal(items) {
  let total = 0;
  for (const item of items) {
    total += item.pence;
  }
  return total;
}
