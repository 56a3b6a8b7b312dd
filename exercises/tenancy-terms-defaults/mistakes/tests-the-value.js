// A valid zero is treated as a failure. Test the other half of the tuple.
// @summary Testing the value instead of the error, so that a valid zero fails.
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
    if (!value) return [new TermError(name, { cause: error }), undefined];
    terms[name] = value;
  }
  return [null, terms];
}
