import type { WordedMark } from './types.ts';

/** An invisible copy of the code, which wraps as the code does and so puts each underline in its place. */
export function markOverlay(code: string, marks: WordedMark[]): HTMLElement {
  const overlay = Object.assign(document.createElement('div'), { className: 'fl-mark', ariaHidden: 'true' });
  let copied = 0;
  for (const { kind, start, end } of [...marks].sort((a, b) => a.start - b.start)) {
    if (start < copied) continue;
    const className = {
      syntax: 'fl-squiggle',
      type: 'fl-squiggle',
      unknown: 'fl-squiggle',
      invisible: 'fl-invisible',
      unused: 'fl-unused',
    }[kind];
    const textContent = code.slice(start, end);
    overlay.append(
      code.slice(copied, start),
      Object.assign(document.createElement('span'), { className, textContent }),
    );
    copied = end;
  }
  overlay.append(code.slice(copied));
  return overlay;
}
