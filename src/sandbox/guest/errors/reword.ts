/** Replaces the engine's wording with V8's, while the error is being made. */
import type { Failure, Frame } from '../../failure-points.ts';
import { builtinMessage, evalSyntaxMessage } from './builtin-messages.ts';
import { builtinName } from './builtins.ts';
import { isInternal, locate, type CallSite } from './frames.ts';
import { isOperationMessage, operationMessage } from './operation-messages.ts';
import { patternFailure } from './pattern-messages.ts';
import { sceneAt, type Wording } from './scene.ts';

const ENGINE_TYPES: unknown[] = [
  TypeError,
  RangeError,
  ReferenceError,
  SyntaxError,
  URIError,
  SuppressedError,
  Reflect.get(globalThis, 'InternalError'),
].map((type) => type.prototype);

function failureIn(message: string): Failure | undefined {
  const property = /^cannot read property '(.*)' of/s.exec(message)?.[1];
  if (property !== undefined && !/^Symbol\.(asyncI|i)terator$/.test(property))
    return { kind: 'read', property };
  if (/^cannot set property|not extensible$|^no setter|^could not delete|^not an object$/.test(message))
    return { kind: 'write' };
  if (/BigInt|^cannot convert|^toPrimitive$/.test(message)) return { kind: 'operator' };
  const undeclared = /^(\S+) is not defined$/.exec(message)?.[1];
  if (undeclared) return { kind: 'undeclared', name: undeclared };
  const name = /^'(.*)' is read-only$/s.exec(message)?.[1];
  return name === undefined ? undefined : { kind: 'constant', name };
}

function applyWording(error: Error, wording: Wording): void {
  if (Array.isArray(wording)) Object.setPrototypeOf(error, wording[0].prototype);
  Object.defineProperty(error, 'message', {
    value: Array.isArray(wording) ? wording[1] : wording,
    writable: true,
    configurable: true,
  });
}

/** The engine gives no message to the one that it makes while disposing. */
function wordSuppression(error: Error, first: CallSite | undefined): object | undefined {
  const point = first && !first.isNative() ? locate(first)?.point : undefined;
  if (Object.hasOwn(error, 'message') || point?.text.endsWith('SuppressedError')) return undefined;
  applyWording(error, 'An error was suppressed during disposal');
  return {};
}

/** Returns nothing if the message is not the engine's; else the exact frame of the failure, if it is known. */
export function reword(
  error: Error,
  callSites: CallSite[],
  isParserError: boolean,
): { top?: Frame } | undefined {
  const [first] = callSites;
  if (!ENGINE_TYPES.includes(Object.getPrototypeOf(error))) return undefined;
  const { message } = error;
  if (error instanceof SuppressedError) return wordSuppression(error, first);
  const builtin = first?.isNative()
    ? (builtinName(first.getFunction()) ?? first.getFunctionName() ?? '')
    : undefined;
  const isFromBuiltin =
    builtin !== undefined && !/^(Function\.(call|apply)|Reflect\.(apply|construct))$/.test(builtin);
  if (!isFromBuiltin && !isParserError && !isOperationMessage(message)) return undefined;

  const caller = callSites.find((callSite) => !callSite.isNative());
  let failure = builtin === undefined ? failureIn(message) : undefined;
  let location = caller && !isInternal(caller) ? locate(caller) : undefined;
  // The same words may come from the program's own `new TypeError(…)`.
  const given = sceneAt(location).args.flat();
  if (!isFromBuiltin && given.includes(message)) return undefined;

  if (
    failure?.kind === 'constant' &&
    location?.point?.kind === 'write' &&
    String(sceneAt(location).key) === failure.name
  )
    failure = undefined;
  if (message === 'not an object' && /^(private|iterate|using)$/.test(location?.point?.kind ?? ''))
    failure = undefined;
  if (failure && caller && location) location = locate(caller, failure);

  const scene = {
    ...sceneAt(location, builtin),
    running: first?.getFunction(),
    owner: location?.name?.replace(/^new |\..*/, ''),
  };
  const pattern =
    builtin === undefined && location ? patternFailure(message, scene, location, callSites) : undefined;
  const wording =
    pattern?.message ??
    (isParserError ? evalSyntaxMessage(scene) : undefined) ??
    (builtin === undefined ? undefined : builtinMessage(message, scene)) ??
    operationMessage(message, scene);
  if (wording !== undefined) applyWording(error, wording);
  if (pattern) return { top: pattern.frame };
  if (!failure || !location) return {};
  const { point: _, ...top } = location;
  return { top };
}
