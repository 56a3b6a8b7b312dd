// An empty string is given the default. It is falsy, but the task does not
// count it as absent.
// @summary Testing `!text`, which gives an empty string the default instead of
// an error.
import { DEFAULTS, parseWhole, TermError } from './terms.js';

export function readTerms(form) {
  const terms = {};
  for (const [name, fallback] of Object.entries(DEFAULTS)) {
    const text = form[name];
    if (!text) {
      terms[name] = fallback;
      continue;
    }
    const [error, value] = parseWhole(text);
    if (error) return [new TermError(name, { cause: error }), undefined];
    terms[name] = value;
  }
  return [null, terms];
}
