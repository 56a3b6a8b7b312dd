import { createBrowserRunner } from '../../runner/browser.ts';
import type { Runner } from '../../runner/runner.ts';
import { href, site } from '../settings.ts';

const urlOf = (asset: keyof typeof site.assets): string =>
  new URL(href(site.assets[asset]), location.href).href;

/** Its worker and QuickJS are fetched by the first job, or by `warmUp`. */
export const createRunner = (): Runner =>
  createBrowserRunner(href(site.assets.worker), {
    wasm: urlOf('wasm'),
    compiler: urlOf('compiler'),
    typescript: urlOf('typescript'),
    page: urlOf('page'),
    node: urlOf('node'),
    streams: urlOf('streams'),
    express: urlOf('express'),
  });

/** The page's sandbox, for all but a live preview. */
export const runner = createRunner();
