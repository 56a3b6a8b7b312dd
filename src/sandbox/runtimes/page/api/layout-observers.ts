/** With no layout nothing moves, so these report each element once: in view if it is rendered, and of no size. */
import { kernel } from '../../../guest/extension.ts';
import { Backing } from '../binding/backing.ts';
import { defineInterface, type Members } from '../binding/define.ts';
import { isRendered } from '../css/cascade.ts';
import type { ElementNode } from '../tree/nodes.ts';
import './geometry.ts';

type Callback = (entries: object[], observer: object) => void;

const { DOMRect } = globalThis;

class Observer extends Backing {
  readonly waiting = new Set<ElementNode>();
  readonly callback: Callback;
  thresholds = [0];

  constructor(interfaceName: string, callback: Callback) {
    super(interfaceName);
    this.callback = callback;
  }
}

function defineObserver(
  name: string,
  fieldsFor: (element: ElementNode) => object,
  members: Members<Observer> = {},
): void {
  function report({ waiting, callback, object }: Observer): void {
    const entries = [...waiting].map((element) => ({ target: element.object, ...fieldsFor(element) }));
    waiting.clear();
    if (entries.length > 0) kernel.platform.runCallback(() => callback.call(object, entries, object));
  }
  function observe(observer: Observer, element: ElementNode): void {
    observer.waiting.add(element);
    kernel.queueTask(() => report(observer));
  }
  const construct = (_: unknown, callback: Callback, options?: IntersectionObserverInit): Observer =>
    Object.assign(new Observer(name, callback), { thresholds: [options?.threshold ?? 0].flat() });
  defineInterface<Observer>(
    name,
    { construct: ['Function', construct] },
    {
      ...members,
      observe: ['Element', observe],
      unobserve: ['Element', ({ waiting }, element: ElementNode) => void waiting.delete(element)],
      disconnect: ['', ({ waiting }) => waiting.clear()],
    },
  );
}

defineObserver('ResizeObserver', () => ({ contentRect: new DOMRect() }));
defineObserver(
  'IntersectionObserver',
  (element) => ({
    isIntersecting: isRendered(element),
    intersectionRatio: Number(isRendered(element)),
    boundingClientRect: new DOMRect(),
  }),
  { thresholds: ({ thresholds }) => thresholds },
);
