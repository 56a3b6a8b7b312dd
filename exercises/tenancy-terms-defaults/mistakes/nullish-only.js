// Zero now survives, but a mistyped value still turns into the default. The
// error half of the tuple is being ignored.
// @summary Only changing `||` to `??`, so that a mistyped value still becomes
// the default.
import { DEFAULTS, parseWhole, TermError } from './terms.js';

export function readTerms(form) {
  const terms = {};
  for (const [name, fallback] of Object.entries(DEFAULTS)) {
    const [, value] = parseWhole(form[name]);
    terms[name] = value ?? fallback;
  }
  return [null, terms];
}
