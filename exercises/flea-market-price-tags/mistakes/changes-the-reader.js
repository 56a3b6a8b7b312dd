// Sale items work, and now ordinary ones fail. The function you changed was
// right; look at the one that builds the sale item.
// @summary Making `fullPriceTag` read `price`, which fixes sale items and
// breaks ordinary ones.
import { tag } from './tags.js';

function fullPriceTag(item) {
  return tag(item.name, item.price);
}

function reduced(item) {
  return { name: item.name, price: Math.round(item.pence / 2) };
}

function saleTag(item) {
  const cheaper = reduced(item);
  return `${fullPriceTag(cheaper)} SALE`;
}

export function priceTags(items) {
  return items.map((item) => (item.sale ? saleTag(item) : fullPriceTag(item)));
}
