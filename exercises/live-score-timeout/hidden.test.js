import { network, record } from 'faultline/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { latestScore } from './solution.js';

const score = { home: 0, away: 3 };

function serve(reply) {
  const log = record();
  network({ '/api/matches/4': reply });
  return log;
}

function spyOnFetch() {
  const spy = vi.spyOn(globalThis, 'fetch');
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('aborts a slow request after 2 seconds, and gives null', async () => {
  const log = serve({ json: score, delay: 9000 });
  const spy = spyOnFetch();
  expect(await latestScore(4)).toBe(null);
  expect(log.now).toBe(2000);
  expect(new Request(...spy.mock.calls[0]).signal.aborted).toBe(true);
});

test('gives null when time runs out during the body', async () => {
  const log = serve({ json: score, delay: 500 });
  const send = fetch;
  spyOnFetch().mockImplementation(async (...args) => {
    const response = await send(...args);
    const signal = args[1]?.signal ?? args[0].signal;
    for (const method of ['json', 'text', 'arrayBuffer', 'bytes', 'blob']) {
      const read = response[method].bind(response);
      response[method] = () =>
        new Promise((resolve, reject) => {
          signal?.addEventListener('abort', () => reject(signal.reason));
          log.sleep(5000).then(read).then(resolve, reject);
        });
    }
    return response;
  });
  expect(await latestScore(4)).toBe(null);
  expect(log.now).toBe(2000);
});

test('gives each call its own 2 seconds', async () => {
  serve({ json: score, delay: 1900 });
  expect(await latestScore(4)).toEqual(score);
  expect(await latestScore(4)).toEqual(score);
});

test.each([
  ['a bad status', { status: 500, json: {} }, 'HttpError'],
  ['a lost connection', { fail: 'drop' }, 'TypeError'],
  ['a body that is not JSON', { text: '<html>' }, 'SyntaxError'],
])('passes on the error from %s', async (_, reply, name) => {
  serve(reply);
  await expect(latestScore(4)).rejects.toHaveProperty('name', name);
});
