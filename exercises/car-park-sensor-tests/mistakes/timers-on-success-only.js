// You count the timers after a success. Cleanup is more often forgotten after a
// failure.
// @summary Counting timers only after success, which misses one left after a
// failure.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { freeSpaces } from './subject.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('resolves to the count', async () => {
  expect(await freeSpaces({ count: async () => 14 })).toBe(14);
  expect(vi.getTimerCount()).toBe(0);
});

test("passes on the sensor's error", async () => {
  const error = new Error('Loop is cut');
  const sensor = { count: () => Promise.reject(error) };
  await expect(freeSpaces(sensor)).rejects.toBe(error);
});

test('gives up at 2000 ms, and tells the sensor', async () => {
  let signal;
  const sensor = {
    count(given) {
      signal = given;
      return new Promise(() => {});
    },
  };
  const failed = vi.fn();
  freeSpaces(sensor).catch(failed);

  await vi.advanceTimersByTimeAsync(1999);
  expect(failed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(failed).toHaveBeenCalledWith(
    expect.objectContaining({ name: 'TimeoutError' }),
  );
  expect(signal.aborted).toBe(true);
});
