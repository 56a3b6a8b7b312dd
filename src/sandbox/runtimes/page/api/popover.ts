import { addMembers } from '../binding/define.ts';
import { setPopover } from '../events/dialog.ts';
import { setAttribute } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import './html-element.ts';

addMembers<ElementNode>('HTMLElement', {
  popover: {
    type: 'string|null',
    get: (element) => (element.has('popover') ? element.get('popover') || 'auto' : null),
    set: (element, kind: string | null) => setAttribute(element, 'popover', kind ?? undefined),
  },
  showPopover: ['', (element) => void setPopover(element, true)],
  hidePopover: ['', (element) => void setPopover(element, false)],
  togglePopover: [
    'boolean?',
    (element, force?: boolean) => setPopover(element, force ?? !element.isPoppedOver),
  ],
});
