import type { FailurePoint, Location } from '../../failure-points.ts';
import { slotsByFile } from './file-runtime.ts';

/** What is known about the operation that failed. */
export interface Scene {
  /** Such as `Array.map`, if a built-in threw. */
  builtin?: string;
  point?: FailurePoint;
  /** The function at the top of the stack. */
  running?: unknown;
  /** The class whose method is running. */
  owner?: string;
  subject: unknown;
  key: unknown;
  args: unknown[];
}

/** V8 throws a different type for a few failures. */
export type Wording = string | [type: ErrorConstructor, message: string];

export function sceneAt(location: Location | undefined, builtin?: string): Scene {
  const slots = (location && slotsByFile.get(location.file)) ?? [];
  const point = location?.point;
  const read = (slot: number | undefined): unknown => (slot === undefined ? undefined : slots[slot]);
  const scene = {
    builtin,
    point,
    subject: read(point?.subject),
    key: point?.key === undefined ? point?.name : read(point.key),
    args: point?.args?.map(read) ?? [],
  };
  const isIndirect = builtin && point?.text.endsWith('.call') && builtin !== 'Function.call';
  return isIndirect ? { ...scene, subject: scene.args[0], args: scene.args.slice(1) } : scene;
}
