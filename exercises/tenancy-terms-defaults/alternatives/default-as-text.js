// Applies the default with `??` before parsing, so that defaults and typed
// values go through the same validation.
import { DEFAULTS, parseWhole, TermError } from './terms.js';

export function readTerms(form) {
  const terms = {};
  for (const [name, fallback] of Object.entries(DEFAULTS)) {
    const [error, value] = parseWhole(form[name] ?? String(fallback));
    if (error) return [new TermError(name, { cause: error }), undefined];
    terms[name] = value;
  }
  return [null, terms];
}
