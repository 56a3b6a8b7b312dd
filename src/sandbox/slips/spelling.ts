const GLOBALS =
  'console fetch setTimeout clearTimeout Promise Error TypeError RangeError JSON Math Object Array Number String Date undefined null true false';
const BUILT_INS = [
  Array.prototype,
  String.prototype,
  Promise.prototype,
  Map.prototype,
  Promise,
  Object,
  Array,
  Number,
  Math,
  JSON,
];
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|'.*?'|".*?"/g;

/** They differ in capitals, or by one letter that is added, dropped, changed or swapped with the next. */
function isNear(written: string, meant: string): boolean {
  const [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  if (a === b) return true;
  if (Math.max(a.length, b.length) < 4) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restsMatch = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restsMatch(2, 2);
  return isSwap || restsMatch(1, 0) || restsMatch(0, 1) || restsMatch(1, 1);
}

/** The name that was probably meant, where `heading` reports an unknown name or method. */
export function likelySpelling(heading: string, source: string): string | undefined {
  const [, name, method] =
    /^ReferenceError: (\w+) is not defined|^TypeError: .*\.(\w+) is not a function/.exec(heading) ?? [];
  const written = name ?? method;
  if (!written) return undefined;
  const known = name
    ? GLOBALS.split(' ')
    : ['warn', 'error', 'json', ...BUILT_INS.flatMap((each) => Object.getOwnPropertyNames(each))];
  const code = source.replace(COMMENT_OR_STRING, '');
  // A real name in the wrong place is not a slip of spelling.
  if (known.includes(written) || new RegExp(`(let|const|function) ${written}\\b`).test(code))
    return undefined;
  const words = code.match(name ? /(?<![.\w])\w+/g : /\w+(?= *[(:])/g) ?? [];
  const near = [...words, ...known].filter((word) => word !== written && isNear(written, word));
  // `Strng` is nearer to `String` than to the type `string`.
  return near.find((word) => word[0] === written[0]) ?? near[0];
}
