import { expect, test, vi } from 'vitest';
import { BusyError, parse, retry } from './solution.js';

test.each(['1', '22', '333', '4444'])('parses %s', (text) => {
  expect([text].map(parse)).toEqual([{ value: Number(text) }]);
  expect(() => parse(`${text}x`)).toThrow(TypeError);
});

test('retries', async () => {
  const attempt = vi.fn(() => Promise.reject(new Error('busy')));
  await expect(retry(attempt)).rejects.toBeInstanceOf(BusyError);
  expect(attempt).toHaveBeenCalledTimes(3);
});

test('fails, as most first answers do', () => {
  expect(parse('1')).toEqual({ value: 2 });
});
