/** Takes an event down the tree to its target, and back up to `window`. */
import { kernel } from '../../../guest/extension.ts';
import { backingAs } from '../binding/backing.ts';
import { isElement, type TreeNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { beginActivation, respondsToClick } from './activation.ts';
import { stateOf } from './classes.ts';
import { stack } from './fire.ts';

/** Outside a shadow tree, its host stands in as the target. */
interface Stop {
  object: object;
  target: object;
  node?: TreeNode;
}

const { callListeners, routing } = kernel.platform;
const { MouseEvent } = globalThis;
const paths = new Map<object, Stop[]>();
let currentEvent: object | undefined;

function pathFrom(start: object, type: string, isComposed: unknown): Stop[] {
  let node: TreeNode | null | undefined = backingAs<TreeNode>(start, 'Node');
  // The window's own `load` has the document as its target.
  if (!node)
    return [
      { object: start, target: start === globalThis && type === 'load' ? pageDocument().object : start },
    ];
  const path: Stop[] = [];
  for (let target = start; node; node = node.parent) {
    path.push({ object: node.object, target, node });
    if (node === pageDocument() && type !== 'load') path.push({ object: globalThis, target });
    if (!node.host || !isComposed) continue;
    node = node.host;
    target = node.object;
    path.push({ object: target, target, node });
  }
  return path;
}

routing.deliver = (start, event, state, firing) => {
  const { bubbles, composed } = state.init;
  const path = pathFrom(start, state.type, composed);
  const isClick = state.type === 'click' && event instanceof MouseEvent;
  const clicked = isClick
    ? (bubbles ? path : path.slice(0, 1))
        .map(({ node }) => node)
        .filter(isElement)
        .find(respondsToClick)
    : undefined;
  const finish = clicked && beginActivation(clicked, path[0]?.node as TreeNode);

  const outer = { event: currentEvent, isEmpty: stack.isEmpty };
  currentEvent = event;
  stack.isEmpty = false;
  paths.set(event, path);
  try {
    for (let step = 0; step < 2 * path.length; step++) {
      const capture = step < path.length;
      const { object, target } = path[capture ? path.length - 1 - step : step - path.length] as Stop;
      const isTarget = object === target || object === start;
      if (!capture && !bubbles && !isTarget) continue;
      state.target = target;
      state.phase = isTarget ? 2 : capture ? 1 : 3;
      callListeners(object, event, capture, firing);
    }
  } finally {
    paths.delete(event);
    currentEvent = outer.event;
    stack.isEmpty = outer.isEmpty;
  }
  state.target = path.at(-1)?.target ?? start;
  finish?.(state.isCancelled);
};

Object.assign(Event.prototype, {
  composedPath(this: object): object[] {
    stateOf(this);
    return paths.get(this)?.map(({ object }) => object) ?? [];
  },
});

Object.defineProperty(globalThis, 'event', {
  get: () => currentEvent,
  set: (value: unknown) => void Object.defineProperty(globalThis, 'event', { value, writable: true }),
  enumerable: true,
  configurable: true,
});
