/** The members of elements other than form controls and tables. */
import { kernel } from '../../../guest/extension.ts';
import { addMembers, membersNamed, type Members } from '../binding/define.ts';
import { cancelDialog, closeDialog, showDialog } from '../events/dialog.ts';
import { setAttribute, setText } from '../tree/mutate.ts';
import { isElement, type ElementNode, type TreeNode } from '../tree/nodes.ts';
import { childrenOf, rootOf, textOf } from '../tree/walk.ts';
import { resolveUrl } from '../window/navigation.ts';
import { loadStates } from '../window/resources.ts';
import { slotOf } from './element.ts';
import './html-element.ts';
import { reflect } from './reflect.ts';
import { tokenListMember } from './token-list.ts';

const { URL } = globalThis;

const REFLECTED = {
  Anchor: 'href:url target rel download hreflang type name referrerPolicy',
  Area: 'href:url alt target',
  Canvas: 'width:300 height:150',
  Data: 'value',
  Details: 'open:flag name',
  Dialog: 'open:flag',
  IFrame: 'src:url srcdoc name width height allow loading',
  Image:
    'src:url srcset sizes alt name width:0 height:0 loading:auto|lazy|eager decoding crossOrigin:null referrerPolicy',
  LI: 'value:0',
  Link: 'href:url rel as media type integrity disabled:flag crossOrigin:null',
  Media: 'src:url autoplay:flag controls:flag loop:flag preload',
  Meta: 'name content httpEquiv',
  Mod: 'cite:url dateTime',
  OList: 'start:1 reversed:flag type',
  Quote: 'cite:url',
  Script: 'src:url type async:flag defer:flag noModule:flag integrity crossOrigin:null',
  Slot: 'name',
  Source: 'src:url srcset type media',
  Style: 'media type',
  Time: 'dateTime',
  Video: 'poster:url width:0 height:0',
};
for (const [name, properties] of Object.entries(REFLECTED))
  addMembers(`HTML${name}Element`, reflect(properties));

const TEXT_MEMBER: Members<ElementNode>[string] = { get: textOf, set: setText };
const hrefOf = (link: ElementNode): string => (link.has('href') ? resolveUrl(link.get('href') ?? '') : '');

addMembers<ElementNode>('HTMLAnchorElement', {
  ...membersNamed<ElementNode>('origin protocol host hostname port pathname search hash', (part) => ({
    get: (link) => URL.parse(hrefOf(link))?.[part as 'host'] ?? '',
    set(link, value: string) {
      const url = URL.parse(hrefOf(link));
      if (url && Reflect.set(url, part, value)) setAttribute(link, 'href', url.href);
    },
  })),
  text: TEXT_MEMBER,
  relList: tokenListMember('rel'),
  toString: ['', hrefOf] as [string, typeof hrefOf],
});
addMembers<ElementNode>('HTMLScriptElement', { text: TEXT_MEMBER });
addMembers<ElementNode>('HTMLTitleElement', { text: TEXT_MEMBER });
addMembers<ElementNode>('HTMLTemplateElement', { content: (template) => template.content });
addMembers<ElementNode>('HTMLCanvasElement', { getContext: ['string', () => null] });
addMembers<ElementNode>(
  'HTMLIFrameElement',
  membersNamed('contentWindow contentDocument', () => () => null),
);

const { browserException } = kernel.platform;
const undecodable = (): Error => browserException('The source image cannot be decoded.', 'EncodingError', []);

addMembers<ElementNode>('HTMLImageElement', {
  complete: (image) => loadStates.get(image)?.isLoaded !== undefined || !image.get('src'),
  currentSrc: (image) =>
    loadStates.get(image)?.isLoaded === undefined ? '' : resolveUrl(image.get('src') ?? ''),
  // No image is decoded, but programs tell a broken one by a width of 0.
  ...membersNamed<ElementNode>(
    'naturalWidth naturalHeight',
    () => (image) => Number(loadStates.get(image)?.isLoaded ?? 0),
  ),
  decode: [
    '',
    async (image) => {
      if (!(await loadStates.get(image)?.ended)) throw undecodable();
    },
  ],
});

addMembers<ElementNode>('HTMLMediaElement', {
  paused: () => true,
  ...membersNamed('pause load', () => ['', () => undefined]),
  play: [
    '',
    () => Promise.reject(browserException('The element has no supported sources.', 'NotSupportedError')),
  ],
});

addMembers<ElementNode>('HTMLDialogElement', {
  returnValue: {
    get: (dialog) => dialog.value ?? '',
    set: (dialog, value: string) => void (dialog.value = value),
  },
  show: ['', (dialog) => showDialog(dialog, false)],
  showModal: ['', (dialog) => showDialog(dialog, true)],
  close: ['string?', closeDialog],
  requestClose: ['string?', cancelDialog],
});

function assignedTo(slot: ElementNode): TreeNode[] {
  const { host } = rootOf(slot);
  return host ? childrenOf(host).filter((child) => slotOf(child) === slot) : [];
}

addMembers<ElementNode>('HTMLSlotElement', {
  assignedNodes: ['', (slot) => assignedTo(slot).map(({ object }) => object)],
  assignedElements: [
    '',
    (slot) =>
      assignedTo(slot)
        .filter(isElement)
        .map(({ object }) => object),
  ],
});
