// The tags are right, but the stall's own items are being changed, so printing
// twice would halve a price twice. Make a new object for the reduced item.
// @summary Changing the original item, so that printing twice halves its price
// twice.
import { tag } from './tags.js';

function fullPriceTag(item) {
  return tag(item.name, item.pence);
}

function reduced(item) {
  item.pence = Math.round(item.pence / 2);
  return item;
}

function saleTag(item) {
  const cheaper = reduced(item);
  return `${fullPriceTag(cheaper)} SALE`;
}

export function priceTags(items) {
  return items.map((item) => (item.sale ? saleTag(item) : fullPriceTag(item)));
}
