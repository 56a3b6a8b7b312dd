// Your total is `NaN`, which is what multiplying by `undefined` gives. Check
// that you read the quantity from the single item, and how you spelt it.
// @summary Reading `quantity` from the array instead of the item, which makes
// the total `NaN`.
export function billTotal(items) {
  let total = 0;
  for (const item of items) {
    total += item.pence * items.quantity;
  }
  return total;
}
