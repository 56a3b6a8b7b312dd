import { relative } from 'node:path';
import type { TransformFailure, TransformOptions } from 'esbuild';
import { UnreadableFileError } from '../course/errors.ts';
import { hasJsx, hasTypes } from '../sandbox/languages/file-names.ts';
import { WordedParser } from '../sandbox/transform/parse.ts';

async function convert(source: string, options: TransformOptions): Promise<string | TransformFailure> {
  const { transform } = await import('esbuild');
  try {
    return (await transform(source, options)).code;
  } catch (error) {
    if (!(error as Partial<TransformFailure>).errors?.[0]) throw error;
    return error as TransformFailure;
  }
}

async function fromJson(source: string, path: string): Promise<string> {
  const result = await convert(source, { loader: 'json', format: 'esm' });
  if (typeof result === 'string') return result;
  const [first] = result.errors;
  const problem = { file: relative('.', path), line: first?.location?.line, message: `${first?.text}.` };
  throw new UnreadableFileError({ ...problem, fix: 'Make it valid JSON.' }, { cause: result });
}

/** The sandbox only removes types. Enums and the like need compiling, which costs the file its exact positions. */
async function fromTypeScript(source: string, path: string): Promise<string> {
  const { compile } = await import('../sandbox/languages/compile.ts');
  if (!('message' in compile(WordedParser, path, source))) return source;
  const result = await convert(source, {
    loader: hasJsx(path) ? 'tsx' : 'ts',
    jsx: 'preserve',
    target: 'es2024',
  });
  // A syntax error is left for the sandbox to report.
  return typeof result === 'string' ? result : source;
}

/** Compiles what Vitest runs and the sandbox does not. Any other source is returned as it is. */
export async function toRunnable(source: string, path: string): Promise<string> {
  if (path.endsWith('.json')) return fromJson(source, path);
  return hasTypes(path) ? fromTypeScript(source, path) : source;
}
