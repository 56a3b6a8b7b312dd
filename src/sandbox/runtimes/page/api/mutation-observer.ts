import { kernel } from '../../../guest/extension.ts';
import { Backing, toProgram } from '../binding/backing.ts';
import { defineInterface, membersNamed } from '../binding/define.ts';
import { fail } from '../binding/failure.ts';
import { watchers } from '../tree/changes.ts';
import type { TreeNode } from '../tree/nodes.ts';
import { contains } from '../tree/walk.ts';
import { staticList } from './collections.ts';

type Kind = 'childList' | 'attributes' | 'characterData';

class Mutation extends Backing {
  readonly fields: Record<string, unknown>;

  constructor(fields: Record<string, unknown>) {
    super('MutationRecord');
    this.fields = fields;
  }
}

class Observer extends Backing {
  readonly callback: (...args: unknown[]) => void;
  readonly targets = new Map<TreeNode, MutationObserverInit>();
  readonly records: Mutation[] = [];

  constructor(callback: Observer['callback']) {
    super('MutationObserver');
    this.callback = callback;
  }

  take(): unknown[] {
    return this.records.splice(0).map(toProgram);
  }
}

const { queueMicrotask } = globalThis;
const observers = new Set<Observer>();
let isQueued = false;

function notify(): void {
  isQueued = false;
  for (const observer of [...observers]) {
    const records = observer.take();
    if (records.length > 0)
      kernel.platform.runCallback(() => observer.callback.call(observer.object, records, observer.object));
  }
}

function record(type: Kind, target: TreeNode, fields: Record<string, unknown>): void {
  for (const observer of observers) {
    const matching = [...observer.targets].flatMap(([root, options]) => {
      const isFiltered =
        type === 'attributes' && options.attributeFilter?.includes(fields.attributeName as string) === false;
      return options[type] && !isFiltered && (root === target || (options.subtree && contains(root, target)))
        ? [options]
        : [];
    });
    if (matching.length === 0) continue;
    const keepsOld = matching.some(
      (options) => options[type === 'attributes' ? 'attributeOldValue' : 'characterDataOldValue'],
    );
    observer.records.push(
      new Mutation({ ...fields, type, target, oldValue: keepsOld ? fields.oldValue : null }),
    );
    if (!isQueued) queueMicrotask(notify);
    isQueued = true;
  }
}

function observe(observer: Observer, target: TreeNode, given: MutationObserverInit = {}): void {
  const attributes = given.attributes ?? (given.attributeOldValue ?? given.attributeFilter) !== undefined;
  const characterData = given.characterData ?? given.characterDataOldValue !== undefined;
  if (!given.childList && !attributes && !characterData)
    fail(
      'TypeError',
      "The options object must set at least one of 'attributes', 'characterData', or 'childList' to true.",
    );
  observer.targets.set(target, { ...given, attributes, characterData });
  observers.add(observer);
}

function disconnect(observer: Observer): void {
  observers.delete(observer);
  observer.targets.clear();
  observer.records.length = 0;
}

watchers.children.push(({ parent, added, removed, previous, next }) => {
  if (observers.size > 0)
    record('childList', parent, { added, removed, previousSibling: previous, nextSibling: next });
});
watchers.attribute.push((element, attributeName, oldValue) => {
  if (observers.size > 0) record('attributes', element, { attributeName, oldValue });
});
watchers.data.push((node, oldValue) => record('characterData', node, { oldValue }));

defineInterface<Mutation>(
  'MutationRecord',
  {},
  {
    ...membersNamed<Mutation>(
      'type target previousSibling nextSibling attributeName attributeNamespace oldValue',
      (name) =>
        ({ fields }) =>
          fields[name] ?? null,
    ),
    addedNodes: ({ fields }) => (fields.addedNodes ??= staticList((fields.added ?? []) as TreeNode[])),
    removedNodes: ({ fields }) => (fields.removedNodes ??= staticList((fields.removed ?? []) as TreeNode[])),
  },
);
defineInterface<Observer>(
  'MutationObserver',
  { construct: ['Function', (_, callback: Observer['callback']) => new Observer(callback)] },
  {
    observe: ['Node', observe],
    disconnect: ['', disconnect],
    takeRecords: ['', (observer) => observer.take()],
  },
);
