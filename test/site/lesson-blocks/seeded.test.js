import { expect, test } from 'vitest';
import { stableShuffle } from '../../../src/site/lesson-blocks/seeded.ts';

const options = ['right', 'wrong 1', 'wrong 2', 'wrong 3'];

test('the order says nothing of the order that the author wrote', () => {
  expect(stableShuffle(options, 'quiz', String)).toEqual(stableShuffle(options.toReversed(), 'quiz', String));
});

test('over many questions, the right option is about as often in each place', () => {
  const places = [0, 0, 0, 0];
  for (let quiz = 0; quiz < 2000; quiz++)
    places[stableShuffle(options, `lesson#${quiz}`, String).indexOf('right')]++;
  for (const times of places) expect(Math.abs(times - 500)).toBeLessThan(80);
});
