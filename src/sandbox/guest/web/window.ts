/** Puts the web APIs on the global object, and makes it a `window`. */
import { currentFrames, positionIn } from '../errors/stack.ts';
import { reportException } from '../errors/uncaught.ts';
import { readClock, timeOrigin } from '../loop.ts';
import { randomByte } from '../random.ts';
import { AbortController, AbortSignal } from './abort.ts';
import { Blob } from './body.ts';
import { DOMException, QuotaExceededError } from './dom-exception.ts';
import { atob, btoa, TextDecoder, TextEncoder } from './encoding.ts';
import { defineEventHandler, EventTarget } from './event-target.ts';
import { CustomEvent, ErrorEvent, Event, PromiseRejectionEvent } from './event.ts';
import { File, FormData } from './form-data.ts';
import { Headers } from './headers.ts';
import {
  exposeGlobals,
  exposeInterfaces,
  failedToExecute,
  requireArguments,
  requirePrivately,
} from './idl.ts';
import { fetch, sendBeacon } from './network.ts';
import { Request } from './request.ts';
import { Response } from './response.ts';
import { createStorage, Storage } from './storage.ts';
import { structuredClone } from './structured-clone.ts';
import { timerFunctions } from './timers.ts';
import { PAGE_URL, URL, URLSearchParams } from './url.ts';

class Window extends EventTarget {
  constructor() {
    requirePrivately('Window', undefined);
    super();
  }
}

function reportError(...args: unknown[]): void {
  requireArguments(failedToExecute('reportError', 'Window'), 1, args.length);
  reportException(args[0], positionIn(currentFrames()));
}

function randomUUID(): string {
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (digit) =>
    (digit === 'x' ? randomByte() & 15 : (randomByte() & 3) | 8).toString(16),
  );
}

function getRandomValues<T extends ArrayBufferView>(array: T): T {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  bytes.set(bytes.map(randomByte));
  return array;
}

function createLocation(): object {
  const host = PAGE_URL.slice('https://'.length, -1);
  const parts = {
    href: PAGE_URL,
    origin: PAGE_URL.slice(0, -1),
    protocol: 'https:',
    host,
    hostname: host,
    port: '',
    pathname: '/',
    search: '',
    hash: '',
  };
  return { ...parts, toString: () => PAGE_URL };
}

export function installWindow(): void {
  exposeInterfaces({
    AbortController,
    AbortSignal,
    Blob,
    CustomEvent,
    DOMException,
    ErrorEvent,
    Event,
    EventTarget,
    File,
    FormData,
    Headers,
    PromiseRejectionEvent,
    QuotaExceededError,
    Request,
    Response,
    Storage,
    TextDecoder,
    TextEncoder,
    URL,
    URLSearchParams,
    Window,
  });
  exposeGlobals({
    ...timerFunctions,
    window: globalThis,
    self: globalThis,
    atob,
    btoa,
    fetch,
    reportError,
    structuredClone,
    localStorage: createStorage(),
    sessionStorage: createStorage(),
    location: createLocation(),
    crypto: { randomUUID, getRandomValues },
    navigator: { userAgent: 'Faultline sandbox', language: 'en-US', onLine: true, sendBeacon },
    performance: {
      now: () => readClock(),
      get timeOrigin(): number {
        return timeOrigin();
      },
    },
  });
  for (const name of ['InternalError', 'SharedArrayBuffer', Symbol.toStringTag])
    Reflect.deleteProperty(globalThis, name);
  Object.setPrototypeOf(globalThis, Window.prototype);
  for (const type of ['error', 'unhandledrejection', 'rejectionhandled'])
    defineEventHandler(globalThis, type);
}
