import { findInvisibleCharacters } from '../invisible-characters.ts';
import { hasJsx, isScript } from '../languages/file-names.ts';
import type { Compiler } from '../languages/types.ts';
import { LIMITS } from '../limits.ts';
import { Lines } from '../transform/lines.ts';
import type { Files, Runtime, Span } from '../types.ts';
import { elementIds } from './element-ids.ts';
import { addedGlobals, checkNames } from './names.ts';
import { parseFile, type ParsedFile } from './parse-file.ts';

/** Something for an editor to point out, found without running the code. */
export interface CodeMark extends Span {
  kind: 'syntax' | 'type' | 'invisible' | 'unknown' | 'unused';
  line: number;
  /** The name, the character's name, or the error's message. */
  subject: string;
  explanation?: string;
}

export interface MarkRequest {
  file: string;
  source: string;
  /** The program's other files and its page, which may add globals. */
  others: Files;
  globals: string[];
  runtime?: Runtime;
  /** Whether tests import it, and so choose its globals. */
  isAnswer?: boolean;
  /** Source whose own faults must stay unmarked, wherever edits have moved them. */
  baseline?: string;
}

export const MAX_MARKS = 200;

const ONLY_IN_SCRIPTS = ['require', 'module', 'exports', '__filename', '__dirname'];

function nameMarks(
  { ast, erased }: ParsedFile,
  { file, source, globals, isAnswer }: MarkRequest,
): CodeMark[] {
  const lacking = ast.sourceType === 'module' && !isAnswer ? ONLY_IN_SCRIPTS : [];
  const given = globals.filter((name) => !lacking.includes(name));
  const { unknown, unused } = checkNames(
    ast,
    new Set([...given, ...addedGlobals(ast), ...(erased?.ambient ?? [])]),
  );
  // JSX once needed `React` in scope, and much right code still imports it.
  const usedUnseen = new Set([...(erased?.inTypes ?? []), ...(hasJsx(file) ? ['React'] : [])]);
  const names = {
    unknown,
    unused: [...(erased?.unusedImports ?? []), ...unused].filter(({ name }) => !usedUnseen.has(name)),
  };
  const lines = new Lines(source);
  return (['unknown', 'unused'] as const).flatMap((kind) =>
    names[kind].map(({ name, start, end }) => ({
      kind,
      line: lines.at(start).line,
      start,
      end,
      subject: name,
    })),
  );
}

function marksIn(request: MarkRequest, compiler?: Compiler): CodeMark[] {
  const { file, source } = request;
  const marks = findInvisibleCharacters(source).map(({ line, offset, length, name }): CodeMark => {
    return { kind: 'invisible', line, start: offset, end: offset + length, subject: name };
  });
  const parsed = parseFile(file, source, compiler);
  if ('ast' in parsed) return [...marks, ...nameMarks(parsed, request)];
  const { message: subject, explanation, position, span = { start: 0, end: 0 } } = parsed;
  // Where the character is the syntax error, its name says more.
  if (marks.some(({ start }) => start === span.start)) return marks;
  return [{ kind: 'syntax', line: position.line, ...span, subject, explanation }, ...marks];
}

function withoutBaseline(marks: CodeMark[], request: MarkRequest, compiler?: Compiler): CodeMark[] {
  const { file, source, baseline } = request;
  if (baseline === undefined) return marks;
  const identify = ({ kind, subject, line }: CodeMark, text: string): string =>
    // One message fits many syntax errors, so the line's text tells them apart.
    [kind, subject, kind === 'syntax' ? text.split('\n')[line - 1]?.trim() : ''].join();
  const given = marksIn({ ...request, source: baseline }, compiler);
  const hidden = new Set(given.map((mark) => identify(mark, baseline)));
  // A baseline that does not parse could have a fault in any of its names.
  const parses = 'ast' in parseFile(file, baseline, compiler);
  const doubtful = new Set(parses ? [] : baseline.match(/[\p{ID_Continue}$]+/gu));
  return marks.filter((mark) => !hidden.has(identify(mark, source)) && !doubtful.has(mark.subject));
}

function globalsAround({ file, source, others, runtime }: MarkRequest, compiler?: Compiler): string[] {
  const added = Object.entries(others).flatMap(([name, text]) => {
    const parsed = isScript(name) ? parseFile(name, text, compiler) : undefined;
    return parsed && 'ast' in parsed ? addedGlobals(parsed.ast) : [];
  });
  return runtime === 'page' ? [...added, ...elementIds({ ...others, [file]: source })] : added;
}

/** All that an editor marks in a file, but for type errors. One that is too large or deep to parse is left for the run to report. */
export function findMarks(request: MarkRequest, compiler?: Compiler): CodeMark[] {
  if (!isScript(request.file) || request.source.length > LIMITS.sourceBytes) return [];
  try {
    const whole = { ...request, globals: [...request.globals, ...globalsAround(request, compiler)] };
    return withoutBaseline(marksIn(whole, compiler), whole, compiler).slice(0, MAX_MARKS);
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}
