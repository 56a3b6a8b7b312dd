import type { Program } from 'acorn';
import { SourceSyntaxError } from '../errors.ts';
import { findInvisibleCharacters } from '../invisible-characters.ts';
import { LIMITS } from '../limits.ts';
import { Lines } from '../transform/lines.ts';
import { parseSource } from '../transform/parse.ts';
import type { Files, Span, SyntaxProblem } from '../types.ts';
import { addedGlobals, checkNames } from './names.ts';

/** Something for an editor to point out, found without running the code. */
export interface CodeMark extends Span {
  kind: 'syntax' | 'invisible' | 'unknown' | 'unused';
  line: number;
  /** The name, the character's name, or the syntax error's message. */
  subject: string;
  explanation?: string;
}

export interface MarkRequest {
  file: string;
  source: string;
  /** The program's other files, which may add globals. */
  others: Files;
  globals: string[];
  /** Source whose own faults must stay unmarked, wherever edits have moved them. */
  baseline?: string;
}

const MAX_MARKS = 200;

function parse(file: string, source: string): Program | SyntaxProblem {
  try {
    return parseSource(file, source, 'auto').ast;
  } catch (error) {
    if (error instanceof SourceSyntaxError) return error.problem;
    throw error;
  }
}

function marksIn(file: string, source: string, globals: string[]): CodeMark[] {
  const marks = findInvisibleCharacters(source).map(({ line, offset, length, name }): CodeMark => {
    return { kind: 'invisible', line, start: offset, end: offset + length, subject: name };
  });
  const parsed = parse(file, source);
  if ('message' in parsed) {
    const { message: subject, explanation, position, span = { start: 0, end: 0 } } = parsed;
    // Where the character is the syntax error, its name says more.
    if (marks.some(({ start }) => start === span.start)) return marks;
    return [{ kind: 'syntax', line: position.line, ...span, subject, explanation }, ...marks];
  }
  const lines = new Lines(source);
  const names = checkNames(parsed, new Set([...globals, ...addedGlobals(parsed)]));
  for (const kind of ['unknown', 'unused'] as const) {
    for (const { name, start, end } of names[kind])
      marks.push({ kind, line: lines.at(start).line, start, end, subject: name });
  }
  return marks;
}

function withoutBaseline(
  marks: CodeMark[],
  { file, source, globals }: MarkRequest,
  baseline: string,
): CodeMark[] {
  const identify = ({ kind, subject, line }: CodeMark, text: string): string =>
    // One message fits many syntax errors, so the line's text tells them apart.
    [kind, subject, kind === 'syntax' ? text.split('\n')[line - 1]?.trim() : ''].join();
  const given = marksIn(file, baseline, globals);
  const hidden = new Set(given.map((mark) => identify(mark, baseline)));
  // A baseline that does not parse could have a fault in any of its names.
  const doubtful = new Set('message' in parse(file, baseline) ? baseline.match(/[\p{ID_Continue}$]+/gu) : []);
  return marks.filter((mark) => !hidden.has(identify(mark, source)) && !doubtful.has(mark.subject));
}

/** All that an editor marks in a file. One that is too large or deep to parse is left for the run to report. */
export function findMarks(request: MarkRequest): CodeMark[] {
  const { file, source, others, baseline } = request;
  if (source.length > LIMITS.sourceBytes) return [];
  try {
    const added = Object.entries(others).flatMap(([name, text]) => {
      const parsed = parse(name, text);
      return 'message' in parsed ? [] : addedGlobals(parsed);
    });
    const globals = [...request.globals, ...added];
    const marks = marksIn(file, source, globals);
    const shown = baseline === undefined ? marks : withoutBaseline(marks, { ...request, globals }, baseline);
    return shown.slice(0, MAX_MARKS);
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}
