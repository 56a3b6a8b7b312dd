/** Lets a list's rows be dragged: anywhere by mouse, and by the grip on a touch screen, where the rest scrolls. */
export function dragRows(list: HTMLElement, onDrop: (row: HTMLElement) => void): void {
  list.addEventListener('pointerdown', (start) => {
    const target = start.target as Element;
    const row = target.closest('li');
    if (!row || start.button !== 0 || target.closest('button')) return;
    if (start.pointerType !== 'mouse' && !target.closest('.fl-order-grip')) return;
    start.preventDefault();
    list.setPointerCapture(start.pointerId);
    row.dataset.dragging = '';
    const origin = row.nextElementSibling;
    const drag = new AbortController();
    const { signal } = drag;
    list.addEventListener('pointermove', ({ clientY }) => follow(row, clientY), { signal });
    list.addEventListener(
      'lostpointercapture',
      ({ target: holder }) => {
        // A touch is first held by the element under it, which also reports losing it.
        if (holder !== list) return;
        drag.abort();
        delete row.dataset.dragging;
        if (row.nextElementSibling !== origin) onDrop(row);
      },
      { signal },
    );
  });
}

/** The neighbours move rather than the row: taking the row out of the page would end the touch. */
function follow(row: Element, y: number): void {
  const middle = (element: Element): number => {
    const { top, height } = element.getBoundingClientRect();
    return top + height / 2;
  };
  while (row.previousElementSibling && y < middle(row.previousElementSibling))
    row.after(row.previousElementSibling);
  while (row.nextElementSibling && y > middle(row.nextElementSibling)) row.before(row.nextElementSibling);
}
