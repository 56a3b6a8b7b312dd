/** The markup that a preview shows. Nothing listed here runs script, loads a URL or leaves the page. */
import type { ElementState } from '../../sandbox/preview-types.ts';

const setOf = (names: string): Set<string> => new Set(names.split(/\s+/));

const TAGS = {
  html: setOf(`a abbr address article aside b bdi bdo blockquote body br button canvas caption cite code col colgroup
    data datalist dd del details dfn dialog div dl dt em fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head
    header hgroup hr html i img input ins kbd label legend li main mark menu meter nav ol optgroup option output p
    picture pre progress q rp rt ruby s samp search section select slot small span strong style sub summary sup table
    tbody td textarea tfoot th thead time title tr u ul var wbr`),
  svg: setOf(`circle clipPath defs desc ellipse g line linearGradient path polygon polyline radialGradient rect stop
    style svg text title tspan`),
};
const CUSTOM_ELEMENT = /^[a-z][a-z\d]*-[a-z\d-]*$/;

const ATTRIBUTES =
  setOf(`alt autocapitalize checked class cols colspan datetime dir disabled enterkeyhint for form
  headers height hidden high id inert inputmode label lang list low max maxlength media min minlength multiple
  novalidate optimum pattern placeholder readonly required reversed role rows rowspan scope selected size slot span
  spellcheck start step style tabindex title type value width wrap
  clip-path clip-rule cx cy d dominant-baseline dx dy fill fill-opacity fill-rule font-size font-weight offset opacity
  points preserveAspectRatio r rx ry stop-color stroke stroke-dasharray stroke-dashoffset stroke-linecap
  stroke-linejoin stroke-opacity stroke-width text-anchor transform viewBox x x1 x2 y y1 y2`);

/** The frame's own URL. It keeps a link focusable, and leads nowhere even in a new tab. */
const NOWHERE = 'about:srcdoc#';

export const isAllowed = ({ kind, tag }: ElementState): boolean =>
  TAGS[kind].has(tag) || (kind === 'html' && CUSTOM_ELEMENT.test(tag));

function allowedValue(tag: string, name: string, value: string): string | undefined {
  if (ATTRIBUTES.has(name) || /^(aria|data)-[\w-]+$/.test(name)) return value;
  // On a form or an image, a name would hide a property of the document.
  if (name === 'name' && /^(input|select|textarea|button|slot)$/.test(tag)) return value;
  if (name === 'open' && tag === 'details') return value;
  if (name === 'src' && tag === 'img' && value.startsWith('data:image/')) return value;
  if (name === 'href' && tag === 'a') return NOWHERE;
  // The sandbox decides when a popover closes.
  return name === 'popover' ? 'manual' : undefined;
}

export function allowedAttributes({ tag, attributes }: ElementState): Map<string, string> {
  const allowed = new Map<string, string>();
  if (tag === 'html') allowed.set('lang', document.documentElement.lang);
  // Saved passwords and addresses are not for a lesson's forms.
  if (tag === 'input') allowed.set('autocomplete', 'off');
  for (const [name, given] of attributes) {
    const value = allowedValue(tag, name, given);
    if (value !== undefined) allowed.set(name, value);
  }
  return allowed;
}
