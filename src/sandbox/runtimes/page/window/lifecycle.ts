/** The page from its markup to its `load` event. The program runs as a deferred script does. */
import { runReactions } from '../binding/define.ts';
import { fire, queueBrowserTask } from '../events/fire.ts';
import { parseDocument, parseInside } from '../html/parse.ts';
import { replaceAll } from '../tree/mutate.ts';
import type { ElementNode } from '../tree/nodes.ts';
import { pageDocument } from '../tree/page.ts';
import { documentPart } from '../tree/walk.ts';
import { loading } from './resources.ts';

const document = parseDocument('<!doctype html>', pageDocument());

function finishLoading(): void {
  if (loading.size > 0) return void Promise.all(loading).then(() => queueBrowserTask(finishLoading));
  document.readyState = 'complete';
  fire(document, 'readystatechange');
  fire(globalThis, 'load');
  fire(globalThis, 'pageshow', {}, 'PageTransitionEvent');
}

export function fillBody(html: string): void {
  const body = documentPart(document, 'body') as ElementNode;
  replaceAll(body, parseInside(body, html));
  runReactions();
}

export function startLoading(): void {
  document.readyState = 'interactive';
  queueBrowserTask(() => {
    fire(document, 'DOMContentLoaded', { bubbles: true });
    finishLoading();
  });
}

/** For the switches of a preview. Call it from a task. */
export function setOnline(isOnline: boolean): void {
  if (navigator.onLine === isOnline) return;
  Reflect.set(navigator, 'onLine', isOnline);
  fire(globalThis, isOnline ? 'online' : 'offline');
}
