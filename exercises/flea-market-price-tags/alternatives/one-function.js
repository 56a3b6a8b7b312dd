// Passes the halved price straight to `tag`, with no object in between, which
// is enough when the rule is this small.
import { tag } from './tags.js';

export function priceTags(items) {
  return items.map(({ name, pence, sale }) =>
    sale ? tag(name, Math.ceil(pence / 2)) + ' SALE' : tag(name, pence),
  );
}
