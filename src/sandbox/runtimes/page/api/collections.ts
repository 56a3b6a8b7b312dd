import { Backing, toProgram } from '../binding/backing.ts';
import { addMembers, defineInterface, type Members } from '../binding/define.ts';
import { makeIterable, withItems } from '../binding/exotic.ts';
import { kernel } from '../../../guest/extension.ts';
import { untilChanged } from '../tree/changes.ts';
import type { ElementNode, TreeNode } from '../tree/nodes.ts';

export class List<T = unknown> extends Backing {
  readonly items: () => T[];
  /** Its items never change, so it needs no proxy. */
  isStatic = false;

  constructor(interfaceName: string, items: () => T[]) {
    super(interfaceName);
    this.items = items;
  }

  override describe(): string {
    const name = Reflect.get(this.kind.prototype, Symbol.toStringTag) as string;
    return `${name}(${this.items().length}) ${kernel.inspect(this.items().map(toProgram))}`;
  }
}

export const staticList = (nodes: TreeNode[]): List =>
  Object.assign(new List('NodeList', () => nodes), { isStatic: true });

export const liveList = (find: () => TreeNode[], interfaceName = 'HTMLCollection'): List<TreeNode> =>
  new List(interfaceName, untilChanged(find));

/** A getter for a live list that is the same object each time. */
export const listMember =
  <T extends TreeNode>(key: string, find: (node: T) => TreeNode[], interfaceName?: string) =>
  (node: T): List<TreeNode> =>
    node.part(key, () => liveList(() => find(node), interfaceName));

export const isNamed = (element: ElementNode, name: string): boolean =>
  name !== '' && (element.attributes.get('id') === name || element.attributes.get('name') === name);

export const LIST_MEMBERS: Members<List> = {
  length: (list) => list.items().length,
  item: ['index', (list, index: number) => list.items()[index] ?? null],
};

export const wrapList = (object: object, list: List): object =>
  list.isStatic ? Object.assign(object, list.items().map(toProgram)) : withItems(object, list.items);

export function defineCollection(
  name: string,
  parent: string | undefined,
  named: (list: List<ElementNode>, name: string) => unknown,
): void {
  const wrap = (object: object, list: List<ElementNode>): object =>
    withItems(object, list.items, (key) => (key in object ? undefined : named(list, key)));
  defineInterface<List<ElementNode>>(
    name,
    { parent, wrap },
    {
      ...LIST_MEMBERS,
      namedItem: ['string', (list, key: string) => named(list, key) ?? null],
    },
  );
  makeIterable(name);
}

defineInterface('NodeList', { wrap: wrapList });
makeIterable('NodeList', ['entries', 'keys', 'values', 'forEach']);
addMembers('NodeList', LIST_MEMBERS);
defineCollection('HTMLCollection', undefined, (list, name) =>
  list.items().find((each) => isNamed(each, name)),
);
