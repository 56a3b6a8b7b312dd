import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';

async function serve(app) {
  const server = app.set('env', 'test').listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));
  return `http://127.0.0.1:${server.address().port}`;
}

describe('Express', () => {
  test('answers fetch', async () => {
    const app = express().use(express.json());
    app.post('/', (request, response) => response.status(201).json(request.body));
    const headers = { 'content-type': 'application/json' };
    const url = await serve(app);
    const response = await fetch(url, { method: 'POST', headers, body: '{"a":[1]}' });
    expect([response.status, await response.json()]).toStrictEqual([201, { a: [1] }]);
    expect((await fetch(url, { method: 'POST', headers, body: '{' })).status).toBe(400);
  });

  test('fails on the status of a rejected route', async () => {
    const app = express().get('/', () => Promise.reject(new Error('no')));
    expect((await fetch(await serve(app))).status).toBe(200);
  });

  test('drops a connection', async () => {
    const app = express().get('/', (request) => request.socket.destroy());
    await expect(fetch(await serve(app))).rejects.toThrow('fetch failed');
  });

  test('never answers', async () => {
    const url = await serve(express().get('/', () => {}));
    await expect(fetch(url, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});

describe('a temporary folder', () => {
  let folder;
  beforeEach(async () => void (folder = await mkdtemp(join(tmpdir(), 'corpus-'))));
  afterEach(() => rm(folder, { recursive: true }));

  test('holds files', async () => {
    await writeFile(join(folder, 'a.txt'), 'text');
    expect(await readFile(join(folder, 'a.txt'))).toEqual(Buffer.from('text'));
    expect(fs.readdirSync(folder)).toEqual(['a.txt']);
    await expect(readFile(join(folder, 'b.txt'))).rejects.toMatchObject({ code: 'ENOENT', syscall: 'open' });
  });

  test('takes a spy', () => {
    const spy = vi.spyOn(fs, 'readFileSync').mockReturnValue('fake');
    expect(fs.readFileSync('anything')).toBe('fake');
    spy.mockRestore();
  });

  test('fails on a missing file', () => void fs.readFileSync('no-such-file'));
});

test('ticks go before immediates', async () => {
  const order = [];
  setImmediate(() => order.push('immediate'));
  process.nextTick(() => order.push('tick'));
  await sleep(20);
  expect(order).toEqual(['tick', 'immediate']);
});

test('require is there too', () => expect(require('node:fs')).toBe(fs));

test('a pipeline rejects', async () => {
  const sink = new Writable({ write: (_chunk, _encoding, done) => done(new Error('full')) });
  await expect(pipeline(Readable.from(['a']), sink)).rejects.toThrow('full');
});

test('fake timers give objects', () => {
  vi.useFakeTimers();
  const callback = vi.fn();
  setTimeout(callback, 100).unref();
  vi.advanceTimersByTime(100);
  vi.useRealTimers();
  expect(callback).toHaveBeenCalledOnce();
});

test('the environment can be stubbed', () => {
  vi.stubEnv('LEVEL', 'debug');
  expect([process.env.LEVEL, process.env.NODE_ENV]).toEqual(['debug', 'test']);
  vi.unstubAllEnvs();
});

test('a listener takes an unhandled rejection', async () => {
  const heard = once(process, 'unhandledRejection');
  void Promise.reject(new Error('loose'));
  expect((await heard)[0].message).toBe('loose');
});

test('process.exit can be mocked', () => {
  const exit = vi.spyOn(process, 'exit').mockImplementation(() => {});
  process.exit(2);
  expect(exit).toHaveBeenCalledWith(2);
  exit.mockRestore();
});

test('fails on process.exit (own wording)', () => process.exit(1));
test('fails on an error event', () => void new EventEmitter().emit('error', new Error('unheard')));
test('fails on an assertion', () => assert.equal(1, 2));
