import { h, render, type FunctionComponent } from 'preact';
import { part } from '../page-services/dom.ts';
import { progress } from '../page-services/progress.ts';

/** Renders a page's view with the props that the build left in `data-view`, and again whenever saved work changes. */
export function mountView<Props extends object>(
  View: FunctionComponent<Props>,
  extra: Partial<Props> = {},
): void {
  const host = part(document, '[data-view]');
  const props = { ...(JSON.parse(host.dataset.view ?? '') as Props), ...extra };
  let isQueued = false;
  const draw = (): void => {
    isQueued = false;
    render(h(View, props), host);
  };
  progress.subscribe(() => {
    if (!isQueued) queueMicrotask(draw);
    isQueued = true;
  });
  draw();
}
