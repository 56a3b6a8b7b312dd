import { cases } from 'faultline/testing';
import { vi } from 'vitest';
import { latestScore } from './solution.js';

// An error of the same class with another message is not the original error.
function errors(error) {
  if (error instanceof TypeError) return { message: error.message };
  if (error instanceof SyntaxError)
    return {
      quotesTheBody: error.message.includes('<'),
      hasCause: 'cause' in error,
    };
  return { status: error.status };
}

const scoreFrom = (any) => ({
  json: any.chance(0.1)
    ? any.of(0, { name: 'TimeoutError' })
    : { home: any.integer(0, 5), away: any.integer(0, 5) },
});

cases(
  'gives each call its own 2 seconds',
  { level: 'easy', checks: ['time', 'aborts'], errors, count: 45 },
  async ({ any, fake, call, sleep }) => {
    const matchId = any.id();
    const failures = ['status', 'drop', 'body', 'html', 'hang', 'stall'];
    const delays = [0, 40, 900, 1999, 1999, 2001];
    const responses = any.list(
      () =>
        any.response(scoreFrom(any), {
          failures,
          delays,
          statuses: [408, 504],
        }),
      { min: 1, max: 2 },
    );
    for (const response of responses)
      if (response.status >= 300)
        response.fail = any.of(undefined, 'body', 'stall');
    fake.route(`GET /api/matches/${matchId}`, responses);
    await Promise.all(
      responses.map(async (_, index) => {
        await sleep(index * 500);
        await call('latestScore', latestScore, matchId);
      }),
    );
  },
);

cases(
  'counts a slow body in the 2 seconds',
  { level: 'easy', checks: ['time'], rounds: 'one', count: 8 },
  async ({ any, fake, call, see, sleep }) => {
    const delay = any.of(0, 1500);
    const total = any.of(1999, 2001, 3400);
    fake.route('GET /api/matches/7', { ...scoreFrom(any), delay });
    const send = fetch;
    let signal;
    const spy = vi
      .spyOn(globalThis, 'fetch')
      .mockImplementation(async (input, init) => {
        signal = init?.signal ?? input.signal;
        const response = await send(input, init);
        for (const method of ['json', 'text', 'arrayBuffer', 'bytes', 'blob']) {
          const read = response[method].bind(response);
          response[method] = () =>
            new Promise((resolve, reject) => {
              signal?.addEventListener('abort', () => reject(signal.reason));
              sleep(total - delay)
                .then(read)
                .then(resolve, reject);
            });
        }
        return response;
      });
    await call('latestScore', latestScore, 7);
    spy.mockRestore();
    if (total > 2000) see('the request is aborted', signal?.aborted === true);
  },
);
