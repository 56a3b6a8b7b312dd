import type { Escape } from '../api.d.ts';

const EVENTS = { error: 'uncaughtException', rejection: 'unhandledRejection' } as const;

/** Takes the place of Vitest's own listeners, until the returned function is called. */
export function catchEscapes(onEscape: (escape: Escape) => void): () => void {
  const emitter: NodeJS.EventEmitter = process;
  const undo = (['error', 'rejection'] as const).map((kind) => {
    const event = EVENTS[kind];
    const others = emitter.listeners(event) as (() => void)[];
    const listener = (reason: unknown): void => onEscape({ kind, reason });
    emitter.removeAllListeners(event).on(event, listener);
    return (): void => {
      emitter.off(event, listener);
      for (const other of others) emitter.on(event, other);
    };
  });
  // Under jsdom, Vitest passes on what a listener throws only while nothing else listens for it on `window`.
  const page = globalThis.document && globalThis;
  const onError = ({ error }: ErrorEvent): void => onEscape({ kind: 'error', reason: error });
  page?.addEventListener('error', onError);
  undo.push(() => page?.removeEventListener('error', onError));
  return () => undo.splice(0).forEach((step) => step());
}
