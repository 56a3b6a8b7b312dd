/** Describes what has changed in the page since the preview was last told. */
import { LIMITS, pageSizeLimit } from '../../../limits.ts';
import type { ControlState, NodeState, PagePatch } from '../../../preview-types.ts';
import { inputType, isToggle, isTypedIn } from '../forms/controls.ts';
import { selectedOptions } from '../forms/select.ts';
import { validityWatchers } from '../forms/submit.ts';
import { isChecked, movedByValue, valueOf } from '../forms/value.ts';
import { tree, watchers } from '../tree/changes.ts';
import { isElement, SVG, TEXT, type DataNode, type ElementNode, type TreeNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { childrenOf } from '../tree/walk.ts';
import { idOf, shown } from './shown.ts';
import { stopAt } from './size.ts';

const changed = new Set<TreeNode>();
const sentStates = new Map<number, ControlState>();
let controls: ElementNode[] = [];
let sentVersion = -1;
let reported: ElementNode | undefined;

export function watchChanges(): void {
  watchers.children.push(({ parent }) => changed.add(parent));
  watchers.attribute.push((element) => changed.add(element));
  watchers.data.push((node) => changed.add(node));
  validityWatchers.push((control) => (reported = control));
}

const shownChildren = (node: TreeNode): TreeNode[] =>
  childrenOf(node).filter((child) => child.type === TEXT || isElement(child));

const hasState = (element: ElementNode): boolean =>
  /^(input|textarea|select|option|dialog)$/.test(element.tag) || element.has('popover');

function describe(node: TreeNode, id: number, children: number[]): NodeState {
  if (node.type === TEXT) return { kind: 'text', id, text: (node as DataNode).data };
  if (node.host) return { kind: 'shadow', id, host: idOf(node.host), children };
  if (!isElement(node)) return { kind: 'document', id, children };
  const kind = node.namespace === SVG ? 'svg' : 'html';
  return { kind, id, tag: node.localName, attributes: [...node.attributes], children };
}

function lengthOf(state: NodeState): number {
  if (state.kind === 'text') return state.text.length;
  return 'attributes' in state ? state.attributes.reduce((sum, [, value]) => sum + value.length, 0) : 0;
}

function treeChanges(): Pick<PagePatch, 'nodes' | 'removed'> {
  const nodes: NodeState[] = [];
  if (sentVersion === tree.version) return { nodes, removed: [] };
  sentVersion = tree.version;
  const before = shown.nodes;
  shown.nodes = new Map();
  controls = [];
  let [level, depth] = [[pageDocument() as TreeNode], 0];
  for (; level.length > 0; depth++) {
    level = level.flatMap((node) => {
      const [id, children] = [idOf(node), shownChildren(node)];
      shown.nodes.set(id, node);
      if (!before.has(id) || changed.has(node)) nodes.push(describe(node, id, children.map(idOf)));
      if (isElement(node) && hasState(node)) controls.push(node);
      return node.shadow ? [node.shadow, ...children] : children;
    });
  }
  changed.clear();
  const characters = nodes.reduce((sum, state) => sum + lengthOf(state), 0);
  if (depth > LIMITS.pageDepth || characters > LIMITS.pageCharacters || shown.nodes.size > LIMITS.pageNodes)
    stopAt(pageSizeLimit());
  return { nodes, removed: [...before.keys()].filter((id) => !shown.nodes.has(id)) };
}

function stateOf(element: ElementNode, selected: Set<ElementNode>): ControlState {
  const { tag, customError = '', isIndeterminate = false } = element;
  const id = idOf(element);
  if (tag === 'option') return { id, isChecked: selected.has(element) };
  if (tag === 'dialog')
    return { id, shown: !element.has('open') ? 'no' : element.isModal ? 'modal' : 'open' };
  if (element.has('popover')) return { id, shown: element.isPoppedOver ? 'open' : 'no' };
  if (isToggle(element)) return { id, customError, isChecked: isChecked(element), isIndeterminate };
  const hasValue = isTypedIn(element) || /^(range|color)$/.test(inputType(element));
  return hasValue ? { id, customError, value: valueOf(element) } : { id, customError };
}

function controlChanges(): Pick<PagePatch, 'controls' | 'selections'> {
  const changes: ReturnType<typeof controlChanges> = { controls: [], selections: [] };
  const selected = new Set(controls.filter(({ tag }) => tag === 'select').flatMap(selectedOptions));
  for (const control of controls) {
    const state = stateOf(control, selected);
    const sent = sentStates.get(state.id);
    sentStates.set(state.id, state);
    const keys = Object.keys(state) as (keyof ControlState)[];
    if (keys.some((key) => state[key] !== sent?.[key])) changes.controls.push(state);

    const { selection } = control;
    if (!selection || shown.selections.has(selection)) continue;
    shown.selections.add(selection);
    // Setting a value puts the caret at its end. The preview keeps the user's caret instead.
    if (!movedByValue.has(selection)) changes.selections.push({ id: state.id, ...selection });
  }
  return changes;
}

export function takePatch(): PagePatch {
  const { nodes, removed } = treeChanges();
  for (const id of removed) sentStates.delete(id);
  const { focused } = pageDocument();
  const patch: PagePatch = {
    nodes,
    removed,
    ...controlChanges(),
    focused: focused ? idOf(focused) : undefined,
    hasMovedFocus: focused !== shown.focused,
    reported: reported && idOf(reported),
  };
  shown.focused = focused;
  reported = undefined;
  return patch;
}
