// Only the last item is charged for. Each turn of the loop should add to the
// total, and yours seems to replace it.
// @summary Using `=` instead of `+=`, so that only the last item is charged.
export function billTotal(items) {
  let total = 0;
  for (const item of items) {
    total = item.pence * item.quantity;
  }
  return total;
}
