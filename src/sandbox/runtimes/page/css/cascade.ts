/** Computed styles, from `style` elements and attributes. There is no layout, so lengths stay as they were written. */
import { words } from '../binding/define.ts';
import { untilChanged } from '../tree/changes.ts';
import { isElement, type ElementNode, type TreeNode } from '../tree/nodes.ts';
import { findElements, rootOf, textOf } from '../tree/walk.ts';
import { lookUp, parseDeclarations, type Declaration, type Declarations } from './declarations.ts';
import { complexTest, type Test } from './match.ts';
import { parseSelector, SelectorError, type Complex } from './parse-selector.ts';
import { computeValue, normalizeValue } from './values.ts';

interface Rule {
  test: Test;
  specificity: number;
  declarations: Declarations;
}

const DISPLAY = new Map(
  Object.entries({
    none: 'head script style template title meta link base datalist',
    block: `html body address article aside blockquote dd details dialog div dl dt fieldset figcaption figure footer form h1
      h2 h3 h4 h5 h6 header hgroup hr legend main menu nav ol optgroup option p pre search section summary ul`,
    'inline-block': 'button input select textarea meter progress',
    'list-item': 'li',
    table: 'table',
    'table-caption': 'caption',
    'table-header-group': 'thead',
    'table-row-group': 'tbody',
    'table-footer-group': 'tfoot',
    'table-row': 'tr',
    'table-cell': 'td th',
    contents: 'slot',
  }).flatMap(([display, tags]) => words(tags).map((tag) => [tag, display] as const)),
);
const INHERITED =
  /^(--|font|color$|visibility|cursor|pointer-events|text-(align|transform)|line-height|white-space|direction)/;
const INITIAL = new Map(
  Object.entries({
    visibility: 'visible',
    opacity: '1',
    color: 'black',
    'background-color': 'transparent',
    'pointer-events': 'auto',
    position: 'static',
    overflow: 'visible',
    cursor: 'auto',
    'font-size': '16px',
    'font-style': 'normal',
    'font-weight': 'normal',
    'white-space': 'normal',
    transform: 'none',
  }),
);

function specificityOf(complex: Complex): number {
  let total = 0;
  for (const part of complex.flatMap(({ parts }) => parts)) {
    if (part.kind === 'is' || part.kind === 'not' || part.kind === 'has')
      total += Math.max(...part.list.map(specificityOf));
    else total += part.kind === 'id' ? 1e6 : part.kind === 'tag' ? 1 : part.kind === 'where' ? 0 : 1e3;
  }
  return total;
}

function rulesFor(selector: string, body: string): Rule[] {
  const declarations = parseDeclarations(body);
  try {
    return parseSelector(selector).map((each) => ({
      test: complexTest(each),
      specificity: specificityOf(each),
      declarations,
    }));
  } catch (error) {
    // A browser skips a rule whose selector it cannot read.
    if (error instanceof SelectorError) return [];
    throw error;
  }
}

const sheets = new Map<string, Rule[]>();

/** At-rules and nested rules are left out. */
function parseSheet(css: string): Rule[] {
  const text = css.replace(/\/\*[^]*?\*\/|@[^{;]*;/g, '');
  const blocks = text.matchAll(/([^{}]+)\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g);
  const rules = [...blocks].flatMap(([, selector = '', body = '']) =>
    rulesFor(selector, body.replace(/[^;{}]*\{[^{}]*\}/g, '')),
  );
  sheets.set(css, rules);
  return rules;
}

const rulesIn = (root: TreeNode): Rule[] =>
  root.part('rules', () =>
    untilChanged(() =>
      findElements(root, ({ tag }) => tag === 'style')
        .map(textOf)
        .flatMap((css) => sheets.get(css) ?? parseSheet(css))
        .sort((one, other) => one.specificity - other.specificity),
    ),
  )();

export function inlineStyle(element: ElementNode): Declarations {
  const text = element.get('style') ?? '';
  const cached = element.part('declarations', () => ({ text: '', declarations: new Map() as Declarations }));
  if (cached.text !== text) Object.assign(cached, { text, declarations: parseDeclarations(text) });
  return cached.declarations;
}

function declaredValue(element: ElementNode, name: string, rules: Rule[]): string | undefined {
  let winner: Declaration | undefined;
  for (const { test, declarations } of rules) {
    const declaration = lookUp(declarations, name);
    if (declaration && (declaration.isImportant || !winner?.isImportant) && test(element, element))
      winner = declaration;
  }
  const inline = element.has('style') ? lookUp(inlineStyle(element), name) : undefined;
  return (inline && (inline.isImportant || !winner?.isImportant) ? inline : winner)?.value;
}

function defaultValue(element: ElementNode, name: string): string | undefined {
  const { tag } = element;
  if (name === 'font-weight') {
    const isBolder = tag === 'b' || tag === 'strong';
    if (isBolder && isElement(element.parent) && Number(computedValue(element.parent, name)) >= 550)
      return '900';
    return isBolder || /^(th|h[1-6])$/.test(tag) ? 'bold' : undefined;
  }
  if (name === 'white-space') return tag === 'pre' ? 'pre' : undefined;
  if (name !== 'display') return undefined;
  const isHidden =
    element.has('hidden') ||
    (element.has('popover') && !element.isPoppedOver) ||
    (tag === 'dialog' && !element.has('open')) ||
    (tag === 'input' && element.get('type') === 'hidden');
  return isHidden ? 'none' : (DISPLAY.get(tag) ?? 'inline');
}

export function computedValue(element: ElementNode, name: string): string {
  const rules = rulesIn(rootOf(element));
  const isInherited = INHERITED.test(name);
  for (let each: TreeNode | null = element; isElement(each); each = each.parent) {
    const value = declaredValue(each, name, rules) ?? defaultValue(each, name);
    if (value === undefined ? !isInherited : value === 'initial') break;
    if (value === undefined || value === 'inherit') continue;
    const substitute = (_: string, variable: string, fallback = ''): string =>
      computedValue(element, variable) || fallback;
    if (name.startsWith('--') || !value.includes('var(')) return computeValue(name, value);
    return computeValue(
      name,
      normalizeValue(name, value.replace(/var\((--[\w-]+)(?:, ([^)]*))?\)/g, substitute)) ?? '',
    );
  }
  return computeValue(name, INITIAL.get(name) ?? '');
}

export function isRendered(element: ElementNode): boolean {
  if (!element.isConnected) return false;
  for (let each: TreeNode | null | undefined = element; each; each = each.parent ?? each.host) {
    if (!isElement(each)) continue;
    const { parent } = each;
    const isFolded =
      isElement(parent) && parent.tag === 'details' && !parent.has('open') && each.tag !== 'summary';
    if (isFolded || computedValue(each, 'display') === 'none') return false;
  }
  return true;
}
