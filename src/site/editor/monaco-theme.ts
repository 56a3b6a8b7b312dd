import * as monaco from 'monaco-editor/editor';

export function applyTheme(): void {
  const style = getComputedStyle(document.documentElement);
  // Monaco takes only six-digit colours, and the CSS minifier shortens those it can.
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--fl-${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const tokens = {
    ink: ['', 'identifier', 'delimiter'],
    'code-keyword': ['keyword', 'tag.html'],
    'code-string': ['string', 'regexp', 'attribute.value'],
    'code-number': ['number', 'number.hex'],
    'code-comment': ['comment'],
    'code-type': ['type'],
  };
  monaco.editor.defineTheme('faultline', {
    base: document.documentElement.dataset.theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(tokens).flatMap(([name, kinds]) =>
      kinds.map((token) => ({ token, foreground: colour(name) })),
    ),
    colors: {
      'editor.background': colour('surface'),
      'editor.foreground': colour('ink'),
      'editor.lineHighlightBackground': colour('sunken'),
      'editor.selectionBackground': colour('selection'),
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('ink'),
      foreground: colour('text'),
      descriptionForeground: colour('muted'),
      'textLink.foreground': colour('accent'),
      'textCodeBlock.background': colour('sunken'),
      'editorWidget.background': colour('surface'),
      'editorWidget.foreground': colour('ink'),
      'editorWidget.border': colour('line-strong'),
      'editorHoverWidget.border': colour('line-strong'),
      'editorSuggestWidget.border': colour('line-strong'),
      'editorSuggestWidget.selectedBackground': colour('selection'),
      'editorSuggestWidget.selectedForeground': colour('ink'),
      'editorSuggestWidget.selectedIconForeground': colour('ink'),
      'list.highlightForeground': colour('accent'),
      'list.focusHighlightForeground': colour('accent'),
      'list.hoverBackground': colour('sunken'),
      ...Object.fromEntries(
        [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, colour('ink')]),
      ),
      'scrollbarSlider.background': colour('line'),
      focusBorder: '#00000000',
    },
  });
  monaco.editor.setTheme('faultline');
}

/** Gives Monaco the page's colours, now and whenever the theme changes. */
export function followTheme(): void {
  applyTheme();
  new MutationObserver(applyTheme).observe(document.documentElement, { attributeFilter: ['data-theme'] });
  void document.fonts.ready.then(() => monaco.editor.remeasureFonts());
}
