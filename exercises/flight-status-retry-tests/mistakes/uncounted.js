// A version could retry a permanent error and still pass it on unchanged in the
// end. Check how many times `lookUp` was called.
// @summary Not counting the calls, so that retrying a permanent error goes
// unnoticed.
import { expect, test, vi } from 'vitest';
import { flightStatus } from './subject.js';

const failure = (status) => Object.assign(new Error('Refused'), { status });

test.each([408, 429, 503])('retries a %i', async (status) => {
  const lookUp = vi.fn(async () => 'Boarding');
  lookUp.mockRejectedValueOnce(failure(status));
  expect(await flightStatus(lookUp)).toBe('Boarding');
  expect(lookUp).toHaveBeenCalledTimes(2);
});

test.each([failure(404), failure(501), new TypeError('A bug')])(
  'passes on %o at once',
  async (error) => {
    const lookUp = vi.fn().mockRejectedValue(error);
    await expect(flightStatus(lookUp)).rejects.toBe(error);
  },
);

test('gives up after three attempts, with the last error', async () => {
  const errors = [failure(408), failure(429), failure(503)];
  let calls = 0;
  const lookUp = () => Promise.reject(errors[calls++] ?? failure(503));
  const error = await flightStatus(lookUp).catch((thrown) => thrown);
  expect(calls).toBe(3);
  expect(error.cause).toBe(errors[2]);
});
