import { expect, test } from 'vitest';
import { findInvisibleCharacters } from '../../src/sandbox/invisible-characters.ts';

test('a character is found with its place', () => {
  expect(findInvisibleCharacters("let a;\r\ntypeof a === 'num\u200bber';")).toEqual([
    { line: 2, column: 18, offset: 25, length: 1, name: 'U+200B ZERO WIDTH SPACE' },
  ]);
});

test.each([
  ['\u00a0', 'U+00A0 NO-BREAK SPACE'],
  ['\u00ad', 'U+00AD SOFT HYPHEN'],
  ['\u2009', 'U+2009 THIN SPACE'],
  ['\u200c', 'U+200C ZERO WIDTH NON-JOINER'],
  ['\u200d', 'U+200D ZERO WIDTH JOINER'],
  ['\u200f', 'U+200F RIGHT-TO-LEFT MARK'],
  ['\u202e', 'U+202E RIGHT-TO-LEFT OVERRIDE'],
  ['\u202f', 'U+202F NARROW NO-BREAK SPACE'],
  ['\u2060', 'U+2060 WORD JOINER'],
  ['\u2069', 'U+2069 POP DIRECTIONAL ISOLATE'],
  ['\u3000', 'U+3000 IDEOGRAPHIC SPACE'],
  ['\ufe0f', 'U+FE0F VARIATION SELECTOR-16'],
  ['\ufeff', 'U+FEFF ZERO WIDTH NO-BREAK SPACE'],
  ['\u{e0041}', 'U+E0041 INVISIBLE CHARACTER'],
])('%j inside a word is %s', (character, name) => {
  expect(findInvisibleCharacters(`'a${character}b'`)).toMatchObject([{ name, length: character.length }]);
});

test.each([
  ['tabs and line ends', '\ta;\r\n'],
  ['a byte-order mark', '\ufefflet a;'],
  ['a joined emoji', '👩🏽\u200d🚀 🏳\ufe0f\u200d🌈'],
  ['an emoji selector', '⚠\ufe0f 1\ufe0f\u20e3'],
  ['a flag', '🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}'],
  ['Persian', 'می\u200cخواهم'],
  ['Hindi', 'क्\u200dष'],
  ['Hebrew', 'שלום!\u200f'],
  ['Japanese', '山田\u3000太郎'],
])('%s is left alone', (_, source) => {
  expect(findInvisibleCharacters(source)).toEqual([]);
});
