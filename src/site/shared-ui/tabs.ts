/** Shows one file's panel within a block that holds a `<Tabs>`. */
export function selectTab(root: HTMLElement, file: string): void {
  for (const tab of root.querySelectorAll<HTMLElement>('[role="tab"][data-file]')) {
    const isSelected = tab.dataset.file === file;
    tab.setAttribute('aria-selected', String(isSelected));
    tab.tabIndex = isSelected ? 0 : -1;
    document.getElementById(tab.getAttribute('aria-controls') ?? '')?.toggleAttribute('hidden', !isSelected);
  }
}

export function connectTabs(root: HTMLElement): void {
  const tabs = [...root.querySelectorAll<HTMLElement>('[role="tab"][data-file]')];
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener('click', () => selectTab(root, tab.dataset.file ?? ''));
    tab.addEventListener('keydown', (event) => {
      const moves: Record<string, number> = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 };
      const move = moves[event.key];
      if (move === undefined) return;
      event.preventDefault();
      const next = tabs.at(move % tabs.length);
      next?.focus();
      next?.click();
    });
  }
}
