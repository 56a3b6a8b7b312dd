import type { Plugin } from 'esbuild';
import { patched, type Patch } from './patch.ts';

const IDENTIFIERS = String.raw`
var nonASCIIidentifierStart = /\p{ID_Start}/u;
var nonASCIIidentifier = /[\p{ID_Continue}\u200c\u200d]/u;
`;

const PROPERTIES = String.raw`
function knownAs(prefix, flags) {
  return {
    test(name) {
      try { return Boolean(new RegExp('\\p{' + prefix + name + '}', flags)) } catch { return false }
    },
  };
}
var nonBinary = {};
for (const name of ['General_Category', 'gc', 'Script', 'sc', 'Script_Extensions', 'scx'])
  nonBinary[name] = knownAs(name + '=', 'u');
var data = { 14: { binary: knownAs('', 'u'), binaryOfStrings: knownAs('', 'v'), nonBinary } };
`;

// At the end of the input, `code` is NaN.
const PATCHES: Patch[] = [
  [/var nonASCIIidentifierStart = .*\nvar nonASCIIidentifier = .*/, IDENTIFIERS],
  [
    'isInAstralSet(code, astralIdentifierStartCodes) || isInAstralSet(code, astralIdentifierCodes)',
    'code > 0xffff && nonASCIIidentifier.test(String.fromCodePoint(code))',
  ],
  [
    'isInAstralSet(code, astralIdentifierStartCodes)',
    'code > 0xffff && nonASCIIidentifierStart.test(String.fromCodePoint(code))',
  ],
  [/var ecma9BinaryProperties = [^]*?\n {2}buildUnicodeData\(ecmaVersion\);\n\}/, PROPERTIES],
];

/** Acorn carries its own Unicode tables. The host's regular expressions have the same, at no cost to a download. */
export const trimAcornPlugin: Plugin = {
  name: 'trim-acorn',
  setup(plugin) {
    plugin.onLoad({ filter: /acorn.dist.acorn\.mjs$/ }, async ({ path }) => ({
      contents: await patched(path, PATCHES),
    }));
  },
};
