/** Standard output and error, which reach the console a line at a time, and Node's formatting for the console. */
import { format, inspect } from 'node-inspect-extracted';
import { Readable, Writable } from '../stream/stream.ts';
import { process } from './process.ts';

type Level = 'log' | 'info' | 'debug' | 'warn' | 'error';

const core = { ...console };
/** What was written since the last line break. */
const unfinished = { stdout: '', stderr: '' };
const STREAMS = { log: 'stdout', info: 'stdout', debug: 'stdout', warn: 'stderr', error: 'stderr' } as const;

function write(level: Level, text: string): void {
  const stream = STREAMS[level];
  const whole = unfinished[stream] + text;
  const end = whole.lastIndexOf('\n');
  unfinished[stream] = whole.slice(end + 1);
  if (end >= 0) core[level](whole.slice(0, end));
}

export function flushOutput(): void {
  for (const level of ['log', 'error'] as const) if (unfinished[STREAMS[level]]) write(level, '\n');
}

function createOutput(level: Level, fd: number): object {
  const stream = new Writable({
    decodeStrings: false,
    write(chunk, _encoding, done) {
      write(level, String(chunk));
      done();
    },
    // As in Node, these two cannot be closed.
    autoDestroy: false,
  });
  return Object.assign(stream, { fd, _isStdio: true });
}

Object.assign(process, {
  stdout: createOutput('log', 1),
  stderr: createOutput('error', 2),
  stdin: Object.assign(new Readable({ read: () => void process.stdin.push(null) }), { fd: 0 }),
});

const ownWrite = process.stdout.write;

/** A program may replace a stream's `write` to see what the console prints. */
function print(level: Level, text: string): void {
  const stream = process[STREAMS[level]];
  if (stream.write === ownWrite) write(level, `${text}\n`);
  else stream.write(`${text}\n`);
}

const startTimes = new Map<string, number>();

function printElapsed(method: string, label: string, extra: unknown[]): void {
  const start = startTimes.get(label);
  if (start === undefined) return process.emitWarning(`No such label '${label}' for console.${method}()`);
  const elapsed = performance.now() - start;
  print(
    'log',
    format('%s: %s', label, elapsed < 1000 ? `${elapsed}ms` : `${(elapsed / 1000).toFixed(3)}s`, ...extra),
  );
}

type Output = NodeJS.WritableStream;

/** A console that writes to streams of the program's choice. It has only the methods for the five levels. */
function Console(this: object, first: Output | { stdout: Output; stderr?: Output }, second?: Output): void {
  const { stdout, stderr = stdout } = 'stdout' in first ? first : { stdout: first, stderr: second };
  for (const [level, name] of Object.entries(STREAMS)) {
    const stream = { stdout, stderr }[name];
    Reflect.set(this, level, (...args: unknown[]) => void stream.write(`${format(...args)}\n`));
  }
}

Object.assign(console, { Console });

export function useNodeConsole(): void {
  for (const level of Object.keys(STREAMS) as Level[]) {
    const method = (...args: unknown[]): void => print(level, format(...args));
    console[level] = Object.defineProperty(method, 'name', { value: level });
  }
  Object.assign(console, {
    dir: (value: unknown, options?: object) =>
      print('log', inspect(value, { customInspect: false, ...options })),
    trace: (...args: unknown[]) =>
      print('error', Object.assign(new Error(format(...args)), { name: 'Trace' }).stack as string),
    time: (label = 'default') => void startTimes.set(label, performance.now()),
    timeLog: (label = 'default', ...extra: unknown[]) => printElapsed('timeLog', label, extra),
    timeEnd: (label = 'default') => (printElapsed('timeEnd', label, []), void startTimes.delete(label)),
  });
}
