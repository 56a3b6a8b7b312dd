// The error has gone, but sale items have the wrong price. A stand-in for the
// missing price hides the bug: find out why the reduced price never arrives.
// @summary Defaulting the missing price to 0, which hides the bug and makes
// items free.
import { tag } from './tags.js';

function fullPriceTag(item) {
  return tag(item.name, item.pence ?? 0);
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
