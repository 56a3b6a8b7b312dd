import { createBrowserRunner } from '../../runner/browser.ts';
import { href, site } from '../settings.ts';

const urlOf = (asset: keyof typeof site.assets): string =>
  new URL(href(site.assets[asset]), location.href).href;

/** The page's one sandbox. Its worker and QuickJS are fetched by the first job, or by `warmUp`. */
export const runner = createBrowserRunner(href(site.assets.worker), {
  wasm: urlOf('wasm'),
  compiler: urlOf('compiler'),
  typescript: urlOf('typescript'),
  page: urlOf('page'),
  node: urlOf('node'),
  streams: urlOf('streams'),
  express: urlOf('express'),
});
