// Astro runs in a scratch folder that src/build assembles from a course folder and this package.
import { satteri } from '@astrojs/markdown-satteri';
import starlight from '@astrojs/starlight';
import { passthroughImageService } from 'astro/config';
import { resolve } from 'node:path';
import { blockSources } from './src/build/block-sources.ts';
import { baseLinks } from './src/site/markdown/base-links.ts';
import { frameKeys } from './src/site/strings/frame.ts';

const overrides = ['Header', 'Sidebar', 'PageTitle', 'Footer', 'ThemeProvider'];

/** Passes the course's overrides of Starlight's own text on to it. */
function frameStrings({ language, strings }) {
  const text = Object.fromEntries(Object.entries(strings).filter(([key]) => frameKeys.includes(key)));
  return {
    name: 'faultline-frame-strings',
    hooks: {
      'config:setup'() {},
      'i18n:setup': ({ injectTranslations }) => injectTranslations({ [language]: text }),
    },
  };
}

/** @param {import('./src/site/settings.ts').SiteSettings} settings */
export default function astroConfig(settings) {
  return {
    configFile: false,
    base: settings.base,
    srcDir: './src/site',
    outDir: './out',
    cacheDir: './cache',
    logLevel: 'error',
    prefetch: false,
    devToolbar: { enabled: false },
    image: { service: passthroughImageService() },
    markdown: {
      syntaxHighlight: false,
      processor: satteri({ mdastPlugins: [blockSources, baseLinks(settings.base)] }),
    },
    integrations: [
      starlight({
        title: settings.title,
        favicon: `/${settings.assets.icon}`,
        locales: { root: { label: settings.language, lang: settings.language } },
        customCss: ['./src/site/styles/index.css'],
        components: Object.fromEntries(overrides.map((name) => [name, `./src/site/layout/${name}.astro`])),
        markdown: { processedDirs: ['./lessons'] },
        plugins: [frameStrings(settings)],
        expressiveCode: false,
        disable404Route: true,
      }),
    ],
    vite: {
      cacheDir: resolve('cache/vite'),
      define: { FAULTLINE_SETTINGS: JSON.stringify(settings) },
      resolve: { alias: { 'faultline:course': resolve('course.json') } },
      build: { assetsInlineLimit: 0, reportCompressedSize: false },
      // Packages are links into the installation, which may be anywhere.
      server: { fs: { allow: ['.', ...JSON.parse(process.env.FAULTLINE_MODULE_FOLDERS ?? '[]')] } },
    },
  };
}
