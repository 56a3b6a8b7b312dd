// Scripts each run as a list of errors followed by success, so an unwanted
// retry changes the outcome and no mocks are needed.
import { expect, test } from 'vitest';
import { flightStatus } from './subject.js';

const failure = (status) => Object.assign(new Error('Refused'), { status });

async function run(...errors) {
  let calls = 0;
  const [outcome] = await Promise.allSettled([
    flightStatus(async () => {
      if (++calls <= errors.length) throw errors[calls - 1];
      return 'Landed';
    }),
  ]);
  return { calls, ...outcome };
}

test('follows the policy', async () => {
  for (const status of [408, 429, 503]) {
    expect(await run(failure(status))).toMatchObject({
      calls: 2,
      value: 'Landed',
    });
  }
  for (const error of [failure(404), failure(501), new Error('A bug')]) {
    expect((await run(error)).reason).toBe(error);
  }
  const last = failure(429);
  const { reason } = await run(failure(503), failure(503), last);
  expect(reason.cause).toBe(last);
});
