/** Compares shapes, and writes them out for a learner. */
import type { Shape } from './recording.ts';

type Fields = Record<string, Shape>;

const LINE_WIDTH = 64;

const holdsAll = (expected: Fields, actual: Fields): boolean =>
  Object.keys(expected).every(
    (key) => Object.hasOwn(actual, key) && matches(expected[key] as Shape, actual[key] as Shape),
  );

/** An error may be of a subclass and have more fields. An open object may be any object. */
export function matches(expected: Shape, actual: Shape): boolean {
  if (!Array.isArray(expected) || !Array.isArray(actual)) return expected === actual;
  const isObject = actual[0] === 'object' || actual[0] === 'open';
  switch (expected[0]) {
    case 'atom':
      return actual[0] === 'atom' && actual[1] === expected[1];
    case 'list':
      return (
        actual[0] === 'list' &&
        actual.length === expected.length &&
        expected.every((item, index) => matches(item, actual[index] as Shape))
      );
    case 'error':
      return (
        actual[0] === 'error' &&
        actual[1].includes(expected[1][0] as string) &&
        holdsAll(expected[2], actual[2])
      );
    case 'open':
      return isObject;
    case 'object':
      return (
        isObject &&
        Object.keys(actual[1] as Fields).length === Object.keys(expected[1]).length &&
        holdsAll(expected[1], actual[1] as Fields)
      );
  }
}

function enclosed(open: string, items: string[], close: string): string {
  const gap = open === '{' && items.length > 0 ? ' ' : '';
  const line = open + gap + items.join(', ') + gap + close;
  if (line.length <= LINE_WIDTH && !line.includes('\n')) return line;
  return `${open}\n${items.map((item) => `  ${item.replaceAll('\n', '\n  ')},\n`).join('')}${close}`;
}

const fieldsText = (fields: Fields): string =>
  enclosed(
    '{',
    Object.entries(fields).map(([key, shape]) => `${key}: ${shapeText(shape)}`),
    '}',
  );

export function shapeText(shape: Shape): string {
  if (typeof shape === 'string') return `'${shape.replaceAll('\n', '\\n')}'`;
  if (!Array.isArray(shape)) return String(shape);
  switch (shape[0]) {
    case 'atom':
      return shape[1];
    case 'list':
      return enclosed('[', shape.slice(1).map(shapeText), ']');
    case 'error':
      return `a new ${shape[1][0]}${Object.keys(shape[2]).length > 0 ? ` with ${fieldsText(shape[2])}` : ''}`;
    case 'open':
      return Object.keys(shape[1]).length > 0 ? fieldsText(shape[1]) : 'an object';
    case 'object':
      return fieldsText(shape[1]);
  }
}
