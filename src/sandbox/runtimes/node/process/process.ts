/** The `process` object, as data. The other files of this folder give it what it does. */
import { kernel } from '../../../guest/extension.ts';
import { EventEmitter } from '../events.ts';
import { nextTick } from '../loop.ts';

export const HOME_FOLDER = '/app';
const VERSION = '24.0.0';
const MIB = 1 << 20;

function hrtime([seconds, nanoseconds] = [0, 0]): [number, number] {
  const elapsed = performance.now() * 1e6 - (seconds * 1e9 + nanoseconds);
  return [Math.floor(elapsed / 1e9), elapsed % 1e9];
}

const Process = class process extends EventEmitter {};
Object.defineProperty(Process.prototype, Symbol.toStringTag, { value: 'process' });

export const process = Object.assign(new Process(), {
  title: 'node',
  version: `v${VERSION}`,
  versions: { node: VERSION },
  release: { name: 'node' },
  platform: 'linux',
  arch: 'x64',
  pid: 4242,
  ppid: 1,
  execPath: '/usr/bin/node',
  execArgv: [],
  argv: ['/usr/bin/node'],
  argv0: 'node',
  env: {},
  cwd: () => HOME_FOLDER,
  nextTick,
  hrtime: Object.assign(hrtime, { bigint: () => BigInt(performance.now()) * 1_000_000n }),
  uptime: () => kernel.now() / 1000,
  memoryUsage: () => ({
    rss: 40 * MIB,
    heapTotal: 8 * MIB,
    heapUsed: 4 * MIB,
    external: MIB,
    arrayBuffers: 0,
  }),
  cpuUsage: () => ({ user: 0, system: 0 }),
}) as unknown as NodeJS.Process;

/** For events that Node's types do not list with these arguments. */
export const emit = (name: string, ...args: unknown[]): boolean =>
  (process as NodeJS.EventEmitter).emit(name, ...args);

/** Whatever is stored in the environment becomes a string. */
export function useEnvironment(variables: Record<string, string | undefined>): void {
  process.env = new Proxy(variables, { set: (target, key, value) => Reflect.set(target, key, `${value}`) });
}

useEnvironment({ HOME: '/home/learner', PATH: '/usr/bin' });
