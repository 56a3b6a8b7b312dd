import { expect, onTestFinished, test } from 'vitest';
import { createApp } from './solution.js';

async function get(app, path) {
  const server = await new Promise((resolve) => {
    const started = app.listen(0, () => resolve(started));
  });
  onTestFinished(() => void server.close());
  return fetch(`http://localhost:${server.address().port}${path}`);
}

test("keeps the error's own message from the client", async () => {
  const response = await get(
    createApp(() => Promise.reject(new Error('Wrong password'))),
    '/books/7',
  );
  expect(await response.json()).toEqual({ error: 'Something went wrong' });
});
