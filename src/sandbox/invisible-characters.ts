export interface InvisibleCharacter {
  /** Lines and columns count from 1; columns, offsets and lengths are in UTF-16 units. */
  line: number;
  column: number;
  offset: number;
  length: number;
  /** Such as `U+200B ZERO WIDTH SPACE`. */
  name: string;
}

/** Unicode's names, for runs of code points that begin at each key. */
const NAMES: Record<number, string> = {
  0xa0: 'NO-BREAK SPACE',
  0xad: 'SOFT HYPHEN',
  0x2000:
    'EN QUAD,EM QUAD,EN SPACE,EM SPACE,THREE-PER-EM SPACE,FOUR-PER-EM SPACE,SIX-PER-EM SPACE,FIGURE SPACE,PUNCTUATION SPACE,THIN SPACE,HAIR SPACE,ZERO WIDTH SPACE,ZERO WIDTH NON-JOINER,ZERO WIDTH JOINER,LEFT-TO-RIGHT MARK,RIGHT-TO-LEFT MARK',
  0x2028:
    'LINE SEPARATOR,PARAGRAPH SEPARATOR,LEFT-TO-RIGHT EMBEDDING,RIGHT-TO-LEFT EMBEDDING,POP DIRECTIONAL FORMATTING,LEFT-TO-RIGHT OVERRIDE,RIGHT-TO-LEFT OVERRIDE,NARROW NO-BREAK SPACE',
  0x205f: 'MEDIUM MATHEMATICAL SPACE,WORD JOINER',
  0x2066: 'LEFT-TO-RIGHT ISOLATE,RIGHT-TO-LEFT ISOLATE,FIRST STRONG ISOLATE,POP DIRECTIONAL ISOLATE',
  0x3000: 'IDEOGRAPHIC SPACE',
  0x3164: 'HANGUL FILLER',
  0xfe0e: 'VARIATION SELECTOR-15,VARIATION SELECTOR-16',
  0xfeff: 'ZERO WIDTH NO-BREAK SPACE',
};

const INVISIBLE = /(?![ \t\n\r])[\p{Default_Ignorable_Code_Point}\p{Z}\p{Cc}]/gu;

/** The places where such a character belongs. Each pattern is tried at the character itself. */
const IN_ITS_PLACE = [
  /^\ufeff/y,
  // Emoji: a joined sequence, a presentation selector, a keycap, a regional flag.
  /(?<=\p{ExtPict}[\ufe0f\p{EMod}]?)\u200d\p{ExtPict}/uy,
  /(?<=[^\p{ASCII}\p{DI}])\p{VS}|(?<=[\d#*])\ufe0f\u20e3/uy,
  /(?<=\u{1f3f4}[\u{e0020}-\u{e007e}]{0,8})[\u{e0020}-\u{e007f}]/uy,
  // Persian, the scripts of India and others spell with the joiners.
  /(?<=(?![\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Han}])\p{L}\p{M}{0,3})[\u200c\u200d]/uy,
  /(?<=[\p{sc=Thai}\p{sc=Khmr}\p{sc=Laoo}\p{sc=Mymr}])\u200b/uy,
  /(?<=[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}])\u3000/uy,
  // Marks and isolates, near text that runs from right to left.
  /(?<=[\p{sc=Arab}\p{sc=Hebr}].{0,40})[\u061c\u200e\u200f\u2066-\u2069]/uy,
  /[\u061c\u200e\u200f\u2066-\u2069].{0,40}[\p{sc=Arab}\p{sc=Hebr}]/uy,
];

function isInItsPlace(source: string, offset: number): boolean {
  return IN_ITS_PLACE.some((pattern) => {
    pattern.lastIndex = offset;
    return pattern.test(source);
  });
}

function nameOf(character: string): string {
  const code = character.codePointAt(0) as number;
  const [name = 'INVISIBLE CHARACTER'] = Object.entries(NAMES).flatMap(
    ([first, names]) => names.split(',')[code - Number(first)] ?? [],
  );
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')} ${name}`;
}

/** The characters that look like nothing, or like a plain space, and were probably pasted in by accident. */
export function findInvisibleCharacters(source: string): InvisibleCharacter[] {
  const found: InvisibleCharacter[] = [];
  let lineStart = 0;
  for (const [index, text] of source.split('\n').entries()) {
    for (const { 0: character, index: at } of text.matchAll(INVISIBLE)) {
      const offset = lineStart + at;
      if (isInItsPlace(source, offset)) continue;
      found.push({
        line: index + 1,
        column: at + 1,
        offset,
        length: character.length,
        name: nameOf(character),
      });
    }
    lineStart += text.length + 1;
  }
  return found;
}
