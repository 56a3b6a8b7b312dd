import type { Environment, Runtime } from '../types.ts';

export const RUNTIMES: Runtime[] = ['page', 'node'];

export const runtimeFile = (runtime: Runtime): string => `runtime-${runtime}.js`;

/** The runtimes that a program needs, in the order in which they are installed. */
export function runtimesFor({ runtime }: Environment): Runtime[] {
  return runtime ? [runtime] : [];
}
