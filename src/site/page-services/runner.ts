import { createBrowserRunner } from '../../runner/browser.ts';
import { href, site } from '../settings.ts';

/** The page's one sandbox. Its worker and QuickJS are fetched by the first job, or by `warmUp`. */
export const runner = createBrowserRunner({
  workerUrl: href(site.assets.worker),
  wasmUrl: href(site.assets.wasm),
});
