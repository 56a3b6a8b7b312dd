/** An element that the server-rendered markup is known to hold. */
export function part<T extends Element = HTMLElement>(root: ParentNode, selector: string): T {
  const element = root.querySelector<T>(selector);
  if (!element) throw new TypeError(`The page has no element that matches ${selector}.`);
  return element;
}

/** Calls `actions[name]` when a button with `data-action="name"` inside `root` is pressed. */
export function onAction(root: HTMLElement, actions: Record<string, (button: HTMLElement) => unknown>): void {
  root.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLElement>('[data-action]');
    if (button) void actions[button.dataset.action ?? '']?.(button);
  });
}

const announcer = Object.assign(document.createElement('div'), { id: 'fl-announcer', className: 'sr-only' });
announcer.setAttribute('aria-live', 'polite');
document.body.append(announcer);

/** Says something to a screen reader, even if it is the same as last time. */
export function announce(text: string): void {
  announcer.replaceChildren(Object.assign(document.createElement('p'), { textContent: text }));
}
