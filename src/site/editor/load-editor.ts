import { href, site } from '../settings.ts';
import { languageOf } from './language-of.ts';
import { prefersSimpleEditor } from './preference.ts';
import type { EditorModule, LanguageModule } from './types.ts';

interface Modules {
  monaco: EditorModule;
  monacoWithGrammars: EditorModule;
  simple: EditorModule;
  simpleWithGrammars: EditorModule;
  completion: LanguageModule;
}

const loading = new Map<keyof Modules, Promise<unknown>>();

async function download(name: keyof Modules): Promise<unknown> {
  // A full URL, because the live preview rewrites imports of paths.
  const url = new URL(href(site.assets[name]), location.href).href;
  const module = (await import(/* @vite-ignore */ url)) as { styles: string };
  document.head.append(Object.assign(document.createElement('style'), { textContent: module.styles }));
  return module;
}

function load<Name extends keyof Modules>(name: Name): Promise<Modules[Name]> {
  const module = loading.get(name) ?? download(name);
  loading.set(name, module);
  return module as Promise<Modules[Name]>;
}

/** Monaco, except on a touch screen, by choice, or when it cannot be loaded. */
export async function loadEditor(file: string): Promise<EditorModule> {
  const grammars = languageOf(file) === 'javascript' ? '' : 'WithGrammars';
  if (matchMedia('(pointer: coarse)').matches || prefersSimpleEditor()) return load(`simple${grammars}`);
  try {
    return await load(`monaco${grammars}`);
  } catch (error) {
    console.warn('Monaco could not be loaded, so the simple editor is used.', error);
    return load(`simple${grammars}`);
  }
}

export function loadLanguage(): Promise<LanguageModule> {
  return load('completion');
}
