import { network, record } from 'faultline/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HttpError } from './http-error.js';
import { loadDepartures } from './solution.js';

async function failureOf(promise) {
  try {
    await promise;
  } catch (error) {
    return error;
  }
  expect.unreachable('It should have rejected');
}

const trains = [{ to: 'Leeds' }];

function serve(...replies) {
  record();
  return network({ '/api/departures/HUD': replies }).requests;
}

test('sends one request when that works', async () => {
  const requests = serve({ json: trains });
  expect(await loadDepartures('HUD')).toEqual(trains);
  expect(requests).toHaveLength(1);
});

test.each([
  ['a dropped connection', { fail: 'drop' }],
  ['a 503 with a JSON body', { status: 503, json: { message: 'Busy' } }],
  ['a 404 with a JSON body', { status: 404, json: { message: 'Moved' } }],
  ['a body that breaks off', { fail: 'body' }],
  ['a body that is not JSON', { text: '<html>' }],
])('retries %s', async (_, reply) => {
  const requests = serve(reply, { json: trains });
  expect(await loadDepartures('HUD')).toEqual(trains);
  expect(requests.map(({ time }) => time)).toEqual([0, 500]);
});

test('gives each attempt 3 seconds of its own', async () => {
  const requests = serve(
    { json: [], delay: 9000 },
    { json: trains, delay: 2900 },
  );
  expect(await loadDepartures('HUD')).toEqual(trains);
  expect(requests.map(({ time }) => time)).toEqual([0, 3500]);
});

test('passes on the error from retry, with the last HttpError as its cause', async () => {
  const requests = serve({ status: 500 }, { status: 502 }, { status: 503 });
  const error = await failureOf(loadDepartures('HUD'));
  expect(error.message).toBe('Failed 3 times');
  expect(error.cause).toBeInstanceOf(HttpError);
  expect(error.cause.status).toBe(503);
  expect(requests).toHaveLength(3);
});

test('counts the time that the body takes', async () => {
  const log = record();
  const { requests } = network({
    '/api/departures/HUD': [{ json: [] }, { json: trains }],
  });
  const send = fetch;
  const spy = vi.spyOn(globalThis, 'fetch');
  onTestFinished(() => spy.mockRestore());
  spy.mockImplementationOnce(async (...args) => {
    const response = await send(...args);
    const signal = args[1]?.signal ?? args[0].signal;
    for (const method of ['json', 'text', 'arrayBuffer', 'bytes', 'blob']) {
      const read = response[method].bind(response);
      response[method] = () =>
        new Promise((resolve, reject) => {
          signal?.addEventListener('abort', () => reject(signal.reason));
          log.sleep(9000).then(read).then(resolve, reject);
        });
    }
    return response;
  });
  await loadDepartures('HUD');
  expect(
    requests.map(({ time }) => time),
    'The times of the requests',
  ).toEqual([0, 3500]);
});
