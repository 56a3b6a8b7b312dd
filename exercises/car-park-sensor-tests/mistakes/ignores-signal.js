// The caller hears of the timeout. Does the sensor? Look at the signal that
// your fake was given.
// @summary Checking the rejection but not that the sensor's signal was aborted.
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
  expect(vi.getTimerCount()).toBe(0);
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
});
