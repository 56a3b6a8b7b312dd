// You know that the call has failed by the deadline, but not that it was still
// waiting just before.
// @summary Checking only at the deadline, so a version that gives up early
// passes.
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

  await vi.advanceTimersByTimeAsync(1);
  expect(failed).toHaveBeenCalledWith(
    expect.objectContaining({ name: 'TimeoutError' }),
  );
  expect(signal.aborted).toBe(true);
});
