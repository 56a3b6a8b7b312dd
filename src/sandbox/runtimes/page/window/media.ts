/** `matchMedia`, for a light window of a fixed size with a mouse. */
import { kernel } from '../../../guest/extension.ts';
import { windowFunctions } from '../binding/define.ts';

export const VIEWPORT = { width: 1024, height: 768 };

const TRUE_FEATURES =
  /^\((prefers-color-scheme:light|prefers-.*:no-preference|orientation:landscape|hover:hover|pointer:fine)\)$/;

function holds(condition: string): boolean {
  const text = condition.replace(/^only |\s/g, '');
  const [, bound, side, amount, unit] = /^\((min|max)-(width|height):([\d.]+)(px|r?em)\)$/.exec(text) ?? [];
  if (!bound) return text === 'screen' || text === 'all' || TRUE_FEATURES.test(text);
  const spare = VIEWPORT[side as 'width'] - Number(amount) * (unit === 'px' ? 1 : 16);
  return bound === 'min' ? spare >= 0 : spare <= 0;
}

class MediaQueryList extends EventTarget {
  readonly media: string;
  readonly matches: boolean;
  onchange = null;

  constructor(media: string) {
    super();
    this.media = media;
    this.matches = media.split(',').some((query) => query.trim().split(' and ').every(holds));
  }

  addListener(listener: EventListener): void {
    this.addEventListener('change', listener);
  }

  removeListener(listener: EventListener): void {
    this.removeEventListener('change', listener);
  }
}

kernel.platform.exposeInterfaces({ MediaQueryList });
windowFunctions({ matchMedia: ['string', (media: string) => new MediaQueryList(media)] });
