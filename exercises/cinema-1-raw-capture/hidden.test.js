import { expect, test, vi } from 'vitest';
import { invariant, network, record, sweep } from 'faultline/testing';
import { memoryArchive } from './archive.js';
import { providers, rialto } from './providers.js';
import { capture, captureAll, ProviderError } from './solution.js';

async function failureOf(promise, fields) {
  await expect(promise).rejects.toBeInstanceOf(ProviderError);
  const error = await promise.catch((reason) => reason);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: 'ProviderError',
    provider: 'rialto',
    ...fields,
  });
  return error;
}

test('a 2xx reply is saved untouched, even if it is not JSON', async () => {
  const { requests } = network({
    'GET /rialto': { status: 203, text: ' <h1>Back soon</h1>\n' },
  });
  const archive = memoryArchive();
  await capture(rialto, archive);
  expect(await archive.list('rialto')).toMatchObject([
    { status: 203, body: ' <h1>Back soon</h1>\n' },
  ]);
  expect(requests).toHaveLength(1);
});

test('an error status is saved, and then reported as http', async () => {
  network({ '/rialto': { status: 403, text: 'Key expired' } });
  const archive = memoryArchive();
  await failureOf(capture(rialto, archive), { kind: 'http', status: 403 });
  expect(await archive.list('rialto')).toMatchObject([
    { status: 403, body: 'Key expired' },
  ]);
});

test.each([
  ['a dropped connection', 'drop'],
  ['a body that breaks off', 'body'],
])('%s is a network failure, and nothing is saved', async (_, fail) => {
  network({ '/rialto': { fail } });
  const archive = memoryArchive();
  const error = await failureOf(capture(rialto, archive), { kind: 'network' });
  expect(error.cause?.name, 'The name of the cause').toBe('TypeError');
  expect(await archive.list('rialto')).toEqual([]);
});

test('a provider that never answers times out after 5 seconds', async () => {
  const log = record();
  network({ '/rialto': { fail: 'hang' } });
  await failureOf(capture(rialto, memoryArchive()), { kind: 'timeout' });
  expect(log.now, 'Milliseconds waited').toBe(5000);
});

test('a body that stalls is aborted at the same deadline', async () => {
  const log = record();
  network({ '/rialto': { delay: 3000, fail: 'stall' } });
  const spy = vi.spyOn(globalThis, 'fetch');
  await failureOf(capture(rialto, memoryArchive()), { kind: 'timeout' });
  const [input, init] = spy.mock.calls[0];
  spy.mockRestore();
  const signal = init?.signal ?? input.signal;
  expect(signal?.aborted, 'Was the request aborted').toBe(true);
  expect(log.now, 'Milliseconds waited').toBe(5000);
});

test('all the providers are asked at once', async () => {
  record();
  const { requests } = network({ '/*': { json: {}, delay: 400 } });
  const result = await captureAll(providers, memoryArchive());
  expect(result).toEqual({ captured: ['rialto', 'reel', 'usher'], failed: [] });
  expect(
    requests.map(({ time }) => time),
    'When each request was made',
  ).toEqual([0, 0, 0]);
});

test.each([
  ['successes', 200],
  ['failures', 404],
])('%s are listed in the order of the providers', async (_, status) => {
  record();
  network({
    '/rialto': { status, delay: 900 },
    '/reel': { status, delay: 10 },
    '/usher': { status, delay: 500 },
  });
  const { captured, failed } = await captureAll(providers, memoryArchive());
  const names =
    status === 200 ? captured : failed.map(({ provider }) => provider);
  expect(names).toEqual(['rialto', 'reel', 'usher']);
});

test.each([
  ['capture', (archive) => capture(rialto, archive)],
  ['captureAll', (archive) => captureAll(providers, archive)],
])('%s passes on a failure of the archive', async (_, run) => {
  network({ '/*': { json: {} } });
  await sweep((fake) => ({
    run: () => run(fake('archive', memoryArchive())),
    invariants: [
      invariant(
        'the caller does not get that same error',
        ({ fault, outcome }) =>
          fault ? outcome.error === fault.error : outcome.ok,
      ),
    ],
  }));
});

test('a TypeError from the archive is not blamed on the provider', async () => {
  network({ '/rialto': { json: {} } });
  const error = new TypeError('The archive is closed');
  const archive = { add: () => Promise.reject(error) };
  await expect(capture(rialto, archive)).rejects.toBe(error);
});
