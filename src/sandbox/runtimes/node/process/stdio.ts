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

export function useNodeConsole(): void {
  for (const level of Object.keys(STREAMS) as Level[]) {
    const print = (...args: unknown[]): void => write(level, `${format(...args)}\n`);
    console[level] = Object.defineProperty(print, 'name', { value: level });
  }
  console.dir = (value, options) => write('log', `${inspect(value, { customInspect: false, ...options })}\n`);
}
