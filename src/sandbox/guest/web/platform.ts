import { bridge } from '../bridge.ts';
import { describers, views } from '../console/inspect.ts';
import { markNative } from '../errors/builtins.ts';
import { frameFilter } from '../errors/frames.ts';
import { runCallback } from '../errors/uncaught.ts';
import { extractBody } from './body.ts';
import { browserException } from './dom-exception.ts';
import { defineEventHandler, dispatchTrusted } from './event-target.ts';
import { eventStates } from './event.ts';
import { forms } from './form-data.ts';
import { exposeGlobals, exposeInterfaces } from './idl.ts';
import { callListeners, dispatch, routing } from './listeners.ts';

/** What a runtime needs to add web APIs that behave as the built-in ones do. */
export const platform = {
  browserException,
  callListeners,
  defineEventHandler,
  describers,
  dispatch,
  dispatchTrusted,
  eventStates,
  exposeGlobals,
  exposeInterfaces,
  extractBody,
  forms,
  frameFilter,
  markNative,
  routing,
  runCallback,
  runMicrotasks: bridge.runMicrotasks,
  views,
};
