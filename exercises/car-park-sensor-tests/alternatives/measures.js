// Runs all the timers and records the fake time at which the call settles, so
// one comparison checks the exact deadline.
import { afterEach, expect, test, vi } from 'vitest';
import { freeSpaces } from './subject.js';

afterEach(() => vi.useRealTimers());

async function observe(count) {
  vi.useFakeTimers({ now: 0 });
  const finish = (result) => ({
    result,
    at: Date.now(),
    timers: vi.getTimerCount(),
  });
  const outcome = freeSpaces({ count }).then(
    (value) => finish({ value }),
    (error) => finish({ error }),
  );
  await vi.runAllTimersAsync();
  return outcome;
}

test('answers', async () => {
  expect(await observe(async () => 3)).toEqual({
    result: { value: 3 },
    at: 0,
    timers: 0,
  });
});

test('fails', async () => {
  const error = new Error('Flooded');
  const { result, at, timers } = await observe(() => Promise.reject(error));
  expect(result.error).toBe(error);
  expect([at, timers]).toEqual([0, 0]);
});

test('times out', async () => {
  const count = vi.fn(() => new Promise(() => {}));
  const { result, at } = await observe(count);
  expect([result.error.name, at]).toEqual(['TimeoutError', 2000]);
  expect(count.mock.calls[0][0].aborted).toBe(true);
});
