// Your TermError does not say what was wrong with the value. The parser's
// error does, so keep it.
// @summary Creating the `TermError` without the parser's error as its `cause`.
import { DEFAULTS, parseWhole, TermError } from './terms.js';

export function readTerms(form) {
  const terms = {};
  for (const [name, fallback] of Object.entries(DEFAULTS)) {
    const text = form[name];
    if (text === undefined || text === null) {
      terms[name] = fallback;
      continue;
    }
    const [error, value] = parseWhole(text);
    if (error) return [new TermError(name), undefined];
    terms[name] = value;
  }
  return [null, terms];
}
