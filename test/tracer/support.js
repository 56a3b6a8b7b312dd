import { afterAll } from 'vitest';
import { createNodeRunner } from '../../src/runner/node.ts';

export const runner = createNodeRunner();
afterAll(() => runner.stop());

/** The first line break of `source` is dropped, so that line 1 is the one under the opening backtick. */
export const program = (source, more) => ({
  files: { 'main.js': source.replace(/^\n/, '') },
  entry: 'main.js',
  ...more,
});

export const trace = (source, more) => runner.trace(program(source, more));

/** Such as `throw 2, unwind 2`. */
export const outline = (steps) => steps.map(({ kind, line }) => `${kind} ${line}`).join(', ');

/** An outline written over several lines. */
export const written = (text) =>
  text
    .trim()
    .split(/,\s*|\n\s*/)
    .join(', ');

export const stepOf = (steps, kind) => steps.find((step) => step.kind === kind);

export const valuesAt = ({ locals }) => Object.fromEntries(locals.map(({ name, text }) => [name, text]));

export const hopsOf = ({ flight }) => flight.hops.map(({ kind, name, line }) => `${kind} ${name}:${line}`);
