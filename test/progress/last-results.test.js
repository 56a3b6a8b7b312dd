import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LastResults } from '../../src/progress/last-results.ts';
import { Progress } from '../../src/progress/progress.ts';
import { memoryStorage } from '../support/memory-storage.js';

function resultsIn(storage = memoryStorage()) {
  return { storage, results: new LastResults('fixture', () => storage) };
}

test('version 1 still opens', () => {
  const { storage, results } = resultsIn();
  const fixture = JSON.parse(readFileSync(new URL('fixtures/results-v1.json', import.meta.url), 'utf8'));
  storage.setItem('faultline-results:fixture:release-lock', JSON.stringify(fixture));
  expect(results.get('release-lock', fixture.revision)).toEqual(fixture.results);
});

test('results of other tests, of another version or in damaged text are not shown', () => {
  const { storage, results } = resultsIn();
  results.set('a', 'old', 1);
  storage.setItem('faultline-results:fixture:b', '{"version":2,"revision":"new","results":1}');
  storage.setItem('faultline-results:fixture:c', '{"vers');
  expect(['a', 'b', 'c'].map((slug) => results.get(slug, 'new'))).toEqual([undefined, undefined, undefined]);
});

test('results that are too large to keep take the earlier ones with them', () => {
  const { results } = resultsIn();
  results.set('a', 'r', 'passed');
  expect(results.set('a', 'r', 'x'.repeat(200_000))).toBe(false);
  expect(results.get('a', 'r')).toBeUndefined();
});

test("only a dozen are kept, and none is taken for the learner's work", () => {
  const { storage, results } = resultsIn();
  for (let index = 0; index < 20; index++) results.set(`slug-${index}`, 'r', index);
  expect(storage.length).toBe(12);
  expect(new Progress({ courseId: 'fixture', storage: () => storage }).records.setAside()).toEqual([]);
});
