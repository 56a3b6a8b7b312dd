import { tokenizer, tokTypes } from 'acorn';
import type { Environment, Files, Runtime, RuntimeBundle } from '../types.ts';

export const RUNTIMES: Runtime[] = ['page', 'node'];
export const RUNTIME_BUNDLES: RuntimeBundle[] = [...RUNTIMES, 'streams', 'express'];

export const runtimeFile = (runtime: RuntimeBundle): string => `runtime-${runtime}.js`;

/** The modules of Node that may be named without `node:`, whether the sandbox has them or not. */
const BARE_MODULES =
  'assert|async_hooks|buffer|child_process|cluster|console|crypto|dgram|dns|domain|events|fs|http|http2|https|module|net|os|path|perf_hooks|process|querystring|readline|stream|string_decoder|timers|tls|tty|url|util|v8|vm|worker_threads|zlib';
const NODE_MODULE = `node:[\\w/]+|(?:${BARE_MODULES})(?:/(?:promises|strict|posix|web|consumers|types))?`;
const NODE_IMPORT = new RegExp(`\\b(?:from|import|require)\\s*\\(?\\s*['"](${NODE_MODULE}|express)['"]`, 'g');
/** What a bundled package cannot do without. It may `require` or `import()` others only to see if they are there. */
const PACKAGE_IMPORT = new RegExp(`\\b(?:from|import) ?"(${NODE_MODULE}|express)"`, 'g');
const WHOLE_NODE_MODULE = new RegExp(`^(?:${NODE_MODULE})$`);
const USES_STREAMS =
  /\b(Readable|Writable|Transform|Text(De|En)coder)Stream\b|\.(getReader|pipeTo|pipeThrough)\(|\bfor await\b.*\.body\b/;

export const isNodeModule = (specifier: string): boolean => WHOLE_NODE_MODULE.test(specifier);

/** An import inside a comment, a string or a template is no import. */
function nodeImportsIn(source: string): string[] {
  const matches = [...source.matchAll(NODE_IMPORT)];
  const texts: [start: number, end: number][] = [];
  const last = matches.at(-1)?.index ?? -1;
  if (last < 0) return [];
  try {
    const onComment = (_isBlock: boolean, _text: string, start: number, end: number): void =>
      void texts.push([start, end]);
    for (const { type, start, end } of tokenizer(source, { ecmaVersion: 'latest', onComment })) {
      if (type === tokTypes.string || type === tokTypes.template) texts.push([start, end]);
      if (start > last) break;
    }
  } catch (error) {
    // The run reports a syntax error, in better words.
    if (!(error instanceof SyntaxError)) throw error;
  }
  return matches
    .filter(({ index }) => !texts.some(([start, end]) => start <= index && index < end))
    .map((match) => match[1] as string);
}

export interface Needs extends Environment {
  files: Files;
  packages?: Files;
  /** A file that is being graded. It cannot change the runtime that its tests run in. */
  answer?: string;
}

/** The bundles that a program needs, in the order in which they are installed. */
export function runtimesFor({ runtime, files, packages = {}, answer }: Needs): RuntimeBundle[] {
  const { [answer ?? '']: answerSource = '', ...ownFiles } = files;
  const imports = [
    ...Object.values(ownFiles).flatMap(nodeImportsIn),
    ...Object.values(packages).flatMap((code) => [...code.matchAll(PACKAGE_IMPORT)].map((match) => match[1])),
  ];
  const hasNode = runtime === 'node' || imports.length > 0;
  const needs: Record<RuntimeBundle, boolean> = {
    page: runtime === 'page',
    streams: hasNode || Object.values(files).some((source) => USES_STREAMS.test(source)),
    node: hasNode,
    express: hasNode && [...imports, ...nodeImportsIn(answerSource)].includes('express'),
  };
  return (Object.keys(needs) as RuntimeBundle[]).filter((bundle) => needs[bundle]);
}
