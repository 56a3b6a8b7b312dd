// Adds up the bill with `reduce` and destructures each item, which suits a
// total that fits in one expression.
export function billTotal(items) {
  return items.reduce(
    (total, { pence, quantity }) => total + pence * quantity,
    0,
  );
}
