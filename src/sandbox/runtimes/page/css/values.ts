/** The little that is known here of CSS properties: which names exist, and how lengths and colours are written. */
import channelsByName from 'color-name';
import { words } from '../binding/define.ts';

const FAMILIES = `accent align all animation appearance aspect backdrop backface background block border bottom box break
  caption caret clear clip color column columns contain container content counter cursor direction display fill filter flex
  float font gap grid height hyphens image inline inset isolation justify left letter line list margin mask max min mix
  object opacity order outline overflow overscroll padding perspective place pointer position quotes resize right rotate row
  scale scroll scrollbar stroke tab table text top touch transform transition translate user vertical visibility white
  width will word writing z zoom`;
const PROPERTY = new RegExp(`^(--.+|(-?webkit-)?(${words(FAMILIES).join('|')})(-[a-z]+)*)$`);
const LENGTH =
  /^((min-|max-)?(width|height)|top|right|bottom|left|(margin|padding)(-.+)?|font-size|(row-|column-)?gap|border.*-(width|radius))$/;

const NAMED_COLORS = new Map(
  Object.entries(channelsByName).map(([name, channels]) => [name, `rgb(${channels.join(', ')})`]),
);
NAMED_COLORS.set('transparent', 'rgba(0, 0, 0, 0)');

const GLOBAL_KEYWORD = /^(inherit|initial|unset|revert.*|currentcolor|auto)$/;
/** The properties whose keywords are most often guessed wrong. */
const KEYWORDS: Record<string, RegExp> = {
  display: /^(none|contents|block|flow-root|list-item|flex|grid|ruby|inline.*|table.*)$/,
  visibility: /^(visible|hidden|collapse)$/,
};

function isUnknownKeyword(name: string, word: string): boolean {
  if (!/^[a-z][a-z-]*$/.test(word) || GLOBAL_KEYWORD.test(word)) return false;
  return name.endsWith('color') ? !NAMED_COLORS.has(word) : KEYWORDS[name]?.test(word) === false;
}

export const isProperty = (name: string): boolean => PROPERTY.test(name);

function rgb(hex: string): string {
  const pairs = (hex.length < 6 ? hex.replace(/./g, '$&$&') : hex).match(/../g) ?? [];
  const [red, green, blue, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
  const channels = `${red}, ${green}, ${blue}`;
  return alpha === 255 ? `rgb(${channels})` : `rgba(${channels}, ${Number((alpha / 255).toFixed(2))})`;
}

/** A value as a browser gives it back, or nothing if a browser would drop it. */
export function normalizeValue(name: string, given: string): string | undefined {
  const value = given.trim();
  if (name.startsWith('--')) return value;
  if (/["']|url\(/.test(value)) return value.replace(/url\('?([^"')]*)'?\)/g, 'url("$1")');
  if (/^(undefined|null|true|false)$|^NaN|^undefined|[;!]|\[object/.test(value)) return undefined;
  if (isUnknownKeyword(name, value.toLowerCase())) return undefined;
  if (LENGTH.test(name)) {
    if (words(value).some((word) => Number(word)) && !value.includes('(')) return undefined;
    return value.replace(/(?<=^| )0(?= |$)/g, '0px');
  }
  return value
    .replace(/#([\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})\b/gi, (_, hex: string) => rgb(hex))
    .replace(/\brgba?\(/gi, (start) => start.toLowerCase())
    .replace(/\s*,\s*/g, ', ')
    .replace(/(?<![\w.])\.(?=\d)/g, '0.');
}

export function computeValue(name: string, value: string): string {
  if (name === 'font-weight') return value === 'bold' ? '700' : value === 'normal' ? '400' : value;
  return (name.endsWith('color') && NAMED_COLORS.get(value.toLowerCase())) || value;
}

const SIDES = ['top', 'right', 'bottom', 'left'];
const BORDER_STYLE = /^(none|solid|dashed|dotted|double)$/;

/** The longhands that the commonest shorthands set. */
export function longhandsOf(name: string, value: string): [string, string][] {
  const parts = value.match(/(?:[^\s(]|\([^)]*\))+/g) ?? [];
  if (name === 'margin' || name === 'padding')
    return SIDES.map((side, index) => [
      `${name}-${side}`,
      parts[index] ?? parts[index - 2] ?? parts[0] ?? '',
    ]);
  if (name === 'background' && parts.length === 1 && !/url|gradient|none/.test(value))
    return [['background-color', value]];
  if (name !== 'border' && name !== 'outline') return [];
  return parts.map((part) => [
    `${name}-${/^[\d.]/.test(part) ? 'width' : BORDER_STYLE.test(part) ? 'style' : 'color'}`,
    part,
  ]);
}
