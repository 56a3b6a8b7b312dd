/** Turns the engine's call sites into the frames that V8 would show. */
import { INTERNAL_PREFIX, type Failure, type Frame, type Location } from '../../failure-points.ts';
import { bridge } from '../bridge.ts';
import { builtinName } from './builtins.ts';
import type { Activation } from './file-runtime.ts';

export interface CallSite {
  isNative(): boolean;
  isConstructor(): boolean;
  getFileName(): string | null;
  getFunction(): unknown;
  getFunctionName(): string | null;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
}

/** A frame of a built-in has no position. */
export type StackFrame = Partial<Frame> & { isAsync?: boolean };

export interface Capture {
  callSites: CallSite[];
  limit: number;
  resumed: Activation | undefined;
  /** The exact first frame, where rewording found it. */
  top?: Frame;
  frames?: StackFrame[];
}

/** A runtime may replace this, to leave frames out. */
export const frameFilter = {
  shown: (capture: Capture & { message?: string }): CallSite[] => capture.callSites,
};

/** V8 shows no frame for these. */
const TRANSPARENT = /^(Array|Proxy|Function\.(call|apply)|Reflect\.(apply|construct))$/;

export const isInternal = (callSite: CallSite): boolean =>
  callSite.getFileName()?.startsWith(INTERNAL_PREFIX) ?? false;

/** The engine's own, or one of ours that stands in for one. */
export const isBuiltin = (callSite: CallSite): boolean =>
  callSite.isNative() || builtinName(callSite.getFunction()) !== undefined;

export function locate(callSite: CallSite, failure?: Failure): Location | undefined {
  return bridge.callHost(
    'locate',
    callSite.getFileName(),
    callSite.getLineNumber(),
    callSite.getColumnNumber(),
    failure,
  ) as Location | undefined;
}

export const frameAt = (file: string, offset: number): Frame =>
  bridge.callHost('frameAt', file, offset) as Frame;

function programFrame(callSite: CallSite, callee: StackFrame | undefined): StackFrame {
  const ownName = callSite.getFunctionName()?.replace(/^<(eval|anonymous)>$/, '') || undefined;
  const property = /^get (.*)/.exec(callee?.name ?? '')?.[1];
  const located = locate(callSite, property === undefined ? undefined : { kind: 'read', property });
  if (!located) {
    const file = callSite.getFileName()?.replace(/^<input>$/, '<anonymous>');
    return {
      name: ownName,
      file,
      line: callSite.getLineNumber() ?? 1,
      column: callSite.getColumnNumber() ?? 1,
    };
  }
  const { point: _, ...frame } = located;
  const needsNew = callSite.isConstructor() && !frame.name?.startsWith('new ');
  return needsNew ? { ...frame, name: `new ${ownName ?? '<anonymous>'}` } : frame;
}

function builtinFrame(callSite: CallSite, callee: StackFrame | undefined): StackFrame | undefined {
  const ownName = callSite.getFunctionName();
  const name =
    builtinName(callSite.getFunction()) ??
    (ownName && /^(next|throw|return)$/.test(ownName)
      ? `${callee?.name ?? 'Generator'}.${ownName}`
      : undefined);
  if (!name || TRANSPARENT.test(name)) return undefined;
  return { name: callSite.isConstructor() ? `new ${name}` : name };
}

export function resolveFrames(capture: Capture): StackFrame[] {
  if (capture.frames) return capture.frames;
  const { limit, resumed } = capture;
  const callSites = frameFilter.shown(capture);
  const frames: StackFrame[] = [];
  let { top } = capture;
  for (let index = 0; index < callSites.length && frames.length < limit; index++) {
    const callSite = callSites[index] as CallSite;
    if (isBuiltin(callSite)) {
      // A built-in that our own code called is no part of the program's story.
      const caller = callSites[index + 1];
      const frame = caller && isInternal(caller) ? undefined : builtinFrame(callSite, frames.at(-1));
      if (frame) frames.push(frame);
    } else if (!isInternal(callSite)) {
      frames.push(top ?? programFrame(callSite, frames.at(-1)));
      top = undefined;
    }
  }

  const outermost = frames.at(-1);
  const isResumed =
    resumed && outermost?.file === resumed.file && outermost.functionId === resumed.functionId;
  for (
    let link = isResumed ? resumed.awaitedBy : undefined;
    link && frames.length < limit;
    link = link.activation.awaitedBy
  ) {
    if (link.combinator) frames.push({ name: link.combinator, isAsync: true });
    frames.push({ ...frameAt(link.file, link.offset), isAsync: true });
  }
  return (capture.frames = frames.slice(0, limit));
}

export function formatFrame({ name, file, line, column, isAsync }: StackFrame): string {
  const prefix = isAsync ? 'async ' : '';
  if (!file) return isAsync ? prefix + name : `${name} (<anonymous>)`;
  return name ? `${prefix}${name} (${file}:${line}:${column})` : `${prefix}${file}:${line}:${column}`;
}

/** For a program's own `Error.prepareStackTrace`. */
export function asCallSite(frame: StackFrame): object {
  const [, typeName, methodName] = /^(\w+)\.(.+)$/.exec(frame.name ?? '') ?? [];
  return {
    getFileName: () => frame.file ?? null,
    getLineNumber: () => frame.line ?? null,
    getColumnNumber: () => frame.column ?? null,
    getFunctionName: () => methodName ?? frame.name?.replace(/^new /, '') ?? null,
    getTypeName: () => typeName ?? null,
    getMethodName: () => methodName ?? null,
    isConstructor: () => frame.name?.startsWith('new ') ?? false,
    isAsync: () => frame.isAsync ?? false,
    isNative: () => false,
    toString: () => formatFrame(frame),
  };
}
