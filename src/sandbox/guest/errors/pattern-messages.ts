/** The engine gives no place for a failed destructuring, so the function's patterns are replayed to find it. */
import type { Frame, Location, PatternPoint } from '../../failure-points.ts';
import { bridge, peek } from '../bridge.ts';
import { builtinName, generatedText } from './builtins.ts';
import { isIterable, typed, valueNotIterable } from './describe.ts';
import { locate, type CallSite } from './frames.ts';
import { sceneAt, type Scene } from './scene.ts';
import { latest, slotsByFile } from './file-runtime.ts';

type PlacedPattern = PatternPoint & { frame: Frame };

const itemsOf = (list: unknown): unknown[] => (Array.isArray(list) ? Array.prototype.slice.call(list) : []);

/** The values that a pattern's outermost part may have been given; none if they are unknown. */
function candidates(
  { slot, isItem, argument }: PatternPoint,
  file: string,
  callSites: CallSite[],
): unknown[] {
  if (slot !== undefined) {
    const value = slotsByFile.get(file)?.[slot];
    if (isItem) return itemsOf(value);
    return latest.unpacked?.file === file && latest.unpacked.slot === slot ? [value] : [];
  }
  if (argument === undefined) return latest.thrown ? [latest.thrown.value] : [];

  const [, caller, outer] = callSites;
  if (caller && !caller.isNative()) {
    const { point, args } = sceneAt(locate(caller));
    return point?.args ? [args[argument]] : [];
  }
  const method = builtinName(caller?.getFunction()) ?? '';
  const isItemArgument =
    method.startsWith('Array.') &&
    (method.includes('reduce') ? argument === 1 : argument === 0 || method.endsWith('ort'));
  return isItemArgument && outer ? itemsOf(sceneAt(locate(outer)).subject) : [];
}

function wording({ shape, key, readsProperty, source, path }: PatternPoint, value: unknown): string {
  if (shape === 'array') return source && path.length === 0 ? source : valueNotIterable(value);
  if (readsProperty) return `Cannot read properties of ${value} (reading '${key}')`;
  return `Cannot destructure ${key === undefined ? '' : `property '${key}' of `}'${source ?? typed(value)}' as it is ${value}.`;
}

export function patternFailure(
  message: string,
  scene: Scene,
  location: Location,
  callSites: CallSite[],
): { message: string; frame: Frame } | undefined {
  const isObjectFailure = message === 'Cannot convert undefined or null to object';
  if (!isObjectFailure && !/^value is not iterable$|'Symbol\.iterator' of/.test(message)) return undefined;
  const { point, subject, key } = scene;
  const isDelete = point?.kind === 'write' && (subject ?? undefined) === undefined;
  const isIteration =
    point?.kind === 'iterate' || point?.kind === 'spread'
      ? !isIterable(subject)
      : point?.kind !== 'write' && point?.name !== undefined && !isIterable(key);
  if (isObjectFailure ? isDelete : isIteration) return undefined;

  const all = bridge.callHost(
    'patternsIn',
    location.file,
    generatedText(scene.running),
    location.functionId,
  ) as PlacedPattern[];
  const patterns = all.filter(({ shape }) => (shape === 'object') === isObjectFailure);
  let unknown: PlacedPattern | undefined;
  for (const pattern of patterns) {
    const roots = candidates(pattern, location.file, callSites);
    if (roots.length === 0 && (pattern.slot === undefined || pattern.isItem)) unknown ??= pattern;
    for (const root of roots) {
      const value = pattern.path.reduce((object: unknown, step) => peek(Object(object), step), root);
      if (value === undefined && pattern.hasDefault) continue;
      const fails = isObjectFailure ? value === undefined || value === null : !isIterable(value);
      if (fails) return { message: wording(pattern, value), frame: pattern.frame };
    }
  }
  if (!unknown) return undefined;
  const guess =
    unknown.hasDefault || message.endsWith('of null')
      ? null
      : message === 'value is not iterable'
        ? {}
        : undefined;
  return { message: wording(unknown, guess), frame: unknown.frame };
}
