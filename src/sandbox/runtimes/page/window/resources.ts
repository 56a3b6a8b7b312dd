/** Images, scripts and style sheets load through the simulated network, as `fetch` does. */
import { kernel } from '../../../guest/extension.ts';
import { reactions } from '../binding/define.ts';
import { fire, queueBrowserTask, stack } from '../events/fire.ts';
import { parsedScripts } from '../html/parse.ts';
import { imitation } from '../imitation.ts';
import { watchers } from '../tree/changes.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { textOf } from '../tree/walk.ts';
import { resolveUrl } from './navigation.ts';

interface LoadState {
  /** Unknown until it ends. */
  isLoaded?: boolean;
  ended: Promise<boolean>;
}

const { fetch } = globalThis;

const NETWORK_FAILURE = undefined;

export const loadStates = new WeakMap<ElementNode, LoadState>();
/** The `load` event of the window waits for these. */
export const loading = new Set<Promise<boolean>>();

async function download(url: string): Promise<{ type: string; text: string } | undefined> {
  const inline = /^data:([^;,]*)[^,]*,([^]*)|^blob:/.exec(url);
  if (inline) return { type: inline[1] ?? 'image/', text: inline[2] ?? '' };
  try {
    const response = await fetch(url);
    return response.ok
      ? { type: response.headers.get('content-type') ?? '', text: await response.text() }
      : NETWORK_FAILURE;
  } catch (error) {
    // The element's `error` event is all that a browser tells of it.
    if (error instanceof TypeError) return NETWORK_FAILURE;
    throw error;
  }
}

function load(element: ElementNode, url: string, use: (text: string, type: string) => boolean): void {
  if (element.document !== pageDocument() || imitation.of) return;
  const { promise: ended, resolve } = Promise.withResolvers<boolean>();
  const state: LoadState = { ended };
  const isCurrent = (): boolean => loadStates.get(element) === state;
  loadStates.set(element, state);
  loading.add(ended);
  const finish = (resource: Awaited<ReturnType<typeof download>>): void => {
    state.isLoaded = isCurrent() && resource !== undefined && use(resource.text, resource.type);
    loading.delete(ended);
    resolve(state.isLoaded);
    if (isCurrent()) fire(element, state.isLoaded ? 'load' : 'error');
  };
  // A browser too waits for the script to end, in case it sets the URL again.
  void Promise.resolve()
    .then(() => (url && isCurrent() ? download(resolveUrl(url)) : NETWORK_FAILURE))
    .then((resource) => queueBrowserTask(() => finish(resource)));
}

function loadImage(image: ElementNode): void {
  const url = image.get('src');
  if (url === undefined) loadStates.delete(image);
  else load(image, url, (text, type) => type.startsWith('image/') || text === '');
}

function run(code: string): true {
  const { isEmpty } = stack;
  stack.isEmpty = false;
  kernel.callHost('runScript', code);
  stack.isEmpty = isEmpty;
  return true;
}

function startScript(script: ElementNode): void {
  const [url, code] = [script.get('src'), textOf(script)];
  const isJavaScript = /^(|module|.*\/javascript)$/i.test(script.get('type') ?? '');
  if (!script.isConnected || script.document !== pageDocument() || !isJavaScript) return;
  if (parsedScripts.has(script) || (url === undefined && code === '') || imitation.of) return;
  parsedScripts.add(script);
  if (url === undefined) reactions.push(() => run(code));
  else load(script, url, run);
}

watchers.created.push((element) => {
  if (element.tag === 'img') loadImage(element);
});
watchers.attribute.push((element, name) => {
  if (name === 'src' && element.tag === 'img') loadImage(element);
  if (name === 'src' && element.tag === 'script') startScript(element);
});
watchers.connected.push((element) => {
  const { tag } = element;
  if (tag === 'img' && !loadStates.has(element)) loadImage(element);
  if (tag === 'script') startScript(element);
  if (tag === 'link' && element.get('rel') === 'stylesheet' && element.has('href'))
    load(element, element.get('href') ?? '', () => true);
});
