import { expect, onTestFinished, test } from 'vitest';
import { createApp } from './solution.js';

async function get(app, path) {
  const server = await new Promise((resolve) => {
    const started = app.listen(0, () => resolve(started));
  });
  onTestFinished(() => void server.close());
  return fetch(`http://localhost:${server.address().port}${path}`);
}

test('responds with the book', async () => {
  const response = await get(
    createApp(async (id) => ({ id, title: 'Emma' })),
    '/books/7',
  );
  expect(await response.json()).toEqual({ id: '7', title: 'Emma' });
});

test('responds with status 500 and JSON when the search fails', async () => {
  const response = await get(
    createApp(() => Promise.reject(new Error('No database'))),
    '/books/7',
  );
  expect(response.status).toBe(500);
  expect(response.headers.get('content-type')).toContain('json');
});
