import { invalidType } from '../errors.ts';
import { leakReporter } from '../events.ts';
import { nextTick } from '../loop.ts';
import { emit, process } from './process.ts';

type Warning = Error & { code?: string; detail?: string };

let hasGivenHint = false;

export function emitWarning(
  warning: unknown,
  options?: string | { type?: string; code?: string; detail?: string },
  code?: unknown,
): void {
  const { type, ...fields } =
    typeof options === 'object' ? options : { type: options, ...(typeof code === 'string' && { code }) };
  if (typeof warning !== 'string' && !(warning instanceof Error))
    throw invalidType('warning', 'of type string or an instance of Error', warning);
  const error =
    typeof warning === 'string'
      ? Object.assign(new Error(warning), { name: type ?? 'Warning' }, fields)
      : warning;
  if (error.name === 'DeprecationWarning' && process.noDeprecation) return;
  nextTick(emit, 'warning', error);
}

function printWarning(warning: Warning): void {
  const { name, message, code, detail } = warning;
  const flag = name === 'DeprecationWarning' ? 'deprecation' : 'warnings';
  const lines = [`(node:${process.pid}) ${code ? `[${code}] ` : ''}${name}: ${message}`];
  if (detail) lines.push(detail);
  if (!hasGivenHint) lines.push(`(Use \`node --trace-${flag} ...\` to show where the warning was created)`);
  hasGivenHint = true;
  console.error(lines.join('\n'));
}

Object.assign(process, { emitWarning });
process.on('warning', printWarning);
leakReporter.warn = emitWarning;
