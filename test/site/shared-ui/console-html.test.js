import { expect, test } from 'vitest';
import { consoleHtml } from '../../../src/site/shared-ui/console-html.ts';

test.each([
  [149, 0],
  [150, 1],
  [1001, 18],
])('%i entries stay in order, with %i batches in the middle', (length, batches) => {
  const texts = Array.from({ length }, (_, index) => String(index));
  const html = consoleHtml(texts.map((text) => ({ level: 'log', text, time: 0 })));
  expect([...html.matchAll(/<samp>(\d+)/g)].map(([, text]) => text)).toEqual(texts);
  expect(html.split('fl-batch').length - 1).toBe(batches);
});
