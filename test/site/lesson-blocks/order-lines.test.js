import { expect, test } from 'vitest';
import { scramble, splitLines } from '../../../src/site/lesson-blocks/questions/order-lines.ts';

test('blank lines are not pieces, and the pieces join to the same program', () => {
  const source = 'const note = `a\n\n  b`;\n  \nconsole.log(note);';
  expect(splitLines(source)).toHaveLength(3);
  expect(splitLines(source).join('\n')).toBe(source);
});

test.each([[['a', 'b']], [['a', '}', '  }']], [['}', 'a', '}']], [['a', 'b', 'c', 'd', 'e']]])(
  '%j never starts solved',
  (lines) => {
    for (let seed = 0; seed < 200; seed++) {
      const order = scramble(lines, String(seed));
      expect(order.toSorted()).toEqual([...lines.keys()]);
      expect(order.map((line) => lines[line].trim())).not.toEqual(lines.map((line) => line.trim()));
    }
  },
);
