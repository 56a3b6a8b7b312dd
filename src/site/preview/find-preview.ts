import type { PreviewElement } from './preview-element.ts';

/** The preview in a block, once its script has loaded. Blocks import only this, so other pages fetch none of the rest. */
export async function findPreview(block: HTMLElement): Promise<PreviewElement | null> {
  const preview = block.querySelector<PreviewElement>('fl-preview:not([data-off])');
  if (preview) await import('./preview-element.ts');
  return preview;
}
