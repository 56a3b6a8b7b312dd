/** Draws the text under a field's text area, uncoloured. */
export function drawPlain(pre: HTMLElement, code: string): void {
  const lines = code.split('\n').map((line) => {
    return Object.assign(document.createElement('span'), { className: 'fl-line', textContent: `${line}\n` });
  });
  pre.replaceChildren(...lines);
}

/** Colours what `drawPlain` drew. The grammar is fetched only now, since most pages never need it. */
export async function colourPlain(pre: HTMLElement): Promise<void> {
  try {
    const { extensionOf, highlight } = await import('../markdown/highlight.ts');
    const file = pre.closest<HTMLElement>('[data-field]')?.dataset.field ?? '';
    pre.innerHTML = highlight(pre.textContent.slice(0, -1), extensionOf(file));
  } catch (error) {
    console.warn('The highlighter could not be loaded, so saved code is shown without colours.', error);
  }
}
