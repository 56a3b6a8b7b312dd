import { SourceSyntaxError } from '../../sandbox/errors.ts';
import { LIMITS } from '../../sandbox/limits.ts';
import { Lines } from '../../sandbox/transform/lines.ts';
import { parseSource } from '../../sandbox/transform/parse.ts';
import { walk } from '../../sandbox/transform/walk.ts';
import { floatingPromise } from './floating-promise.ts';
import { emptyCatch, finallyExit, lostCause, nonError } from './handler-rules.ts';
import { findAwaited, findValues } from './syntax.ts';
import type { ReviewKind, ReviewNote, Rule } from './types.ts';

const RULES: [ReviewKind, Rule][] = [
  ['empty-catch', emptyCatch],
  ['lost-cause', lostCause],
  ['non-error', nonError],
  ['finally-exit', finallyExit],
  ['floating-promise', floatingPromise],
];

function review(source: string): ReviewNote[] {
  const { ast } = parseSource('', source, 'auto');
  const file = { source, values: findValues(ast), awaited: findAwaited(ast) };
  const lines = new Lines(source);
  const notes = new Map<string, ReviewNote>();
  walk(ast, (node, ancestors) => {
    for (const [kind, rule] of RULES) {
      const message = rule(node, ancestors, file);
      if (!message) continue;
      const { line } = lines.at(node.start);
      notes.set(`${kind} ${line}`, { kind, line, message });
    }
  });
  return [...notes.values()].sort((a, b) => a.line - b.line);
}

/** Risky error handling, in the order of the lines. A rule stays silent unless it is sure. */
export function reviewCode(source: string): ReviewNote[] {
  if (source.length > LIMITS.sourceBytes) return [];
  try {
    return review(source);
  } catch (error) {
    // Code that is broken, or nested too deeply to read, gets no notes: running it reports why.
    if (error instanceof SourceSyntaxError || error instanceof RangeError) return [];
    throw error;
  }
}
