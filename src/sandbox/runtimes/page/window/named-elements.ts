/** An element's id is also a global variable, unless something else has that name. */
import { liveList, type List } from '../api/collections.ts';
import { imitation } from '../imitation.ts';
import { watchers } from '../tree/changes.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { elementById, findElements } from '../tree/walk.ts';

const named: object = Object.create(EventTarget.prototype);
const counts = new Map<string, number>();

Object.setPrototypeOf(Window.prototype, named);

const allWithId = (id: string): List =>
  liveList(() => findElements(pageDocument(), (each) => each.get('id') === id));

function count(element: ElementNode, id: string | undefined, change: 1 | -1): void {
  if (!id || imitation.of || element.document !== pageDocument() || id in EventTarget.prototype) return;
  const total = (counts.get(id) ?? 0) + change;
  counts.set(id, total);
  if (total === 0) Reflect.deleteProperty(named, id);
  if (total !== 1 || change < 0) return;
  Object.defineProperty(named, id, {
    get: () => (counts.get(id) === 1 ? elementById(pageDocument(), id) : allWithId(id))?.object,
    set: (value: unknown) =>
      void Object.defineProperty(globalThis, id, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      }),
    configurable: true,
  });
}

watchers.connected.push((element) => count(element, element.get('id'), 1));
watchers.disconnected.push((element) => count(element, element.get('id'), -1));
watchers.attribute.push((element, name, old) => {
  if (name !== 'id' || !element.isConnected) return;
  count(element, old, -1);
  count(element, element.get('id'), 1);
});
