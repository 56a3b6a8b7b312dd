/** `process.loadEnvFile`. */
import { fs } from '../fs/fs.ts';
import { process } from './process.ts';

const ASSIGNMENT = /^[ \t]*(?:export +)?([\w.-]+)[ \t]*=[ \t]*(?:(["'`])([^]*?)\2|([^#\n]*))/gm;

/** A variable that is set already keeps its value. */
export function loadEnvFile(file = '.env'): void {
  const text = String(fs.readFileSync(file, 'utf8'));
  const variables = [...text.matchAll(ASSIGNMENT)].map(([, name = '', quote, quoted = '', plain = '']) => {
    if (!quote) return [name, plain.trim()] as const;
    return [name, quote === '"' ? quoted.replaceAll('\\n', '\n') : quoted] as const;
  });
  for (const [name, value] of new Map(variables)) process.env[name] ??= value;
}
