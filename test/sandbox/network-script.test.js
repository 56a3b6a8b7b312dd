import { expect, test } from 'vitest';
import { createResponder, PAGE_ORIGIN } from '../../src/sandbox/network/script.ts';

test('the query counts only where the route has one', () => {
  const respond = createResponder({ '/list?page=2': { status: 500 }, '/list': { status: 201 } });
  expect(
    ['/list?page=2', '/list?page=3', '/list#top', '/lists'].map(
      (path) => respond('GET', PAGE_ORIGIN + path).status,
    ),
  ).toEqual([500, 201, 201, 404]);
});

test.each([
  [{ 'api/stock': {} }, '"api/stock" is not a path or a URL'],
  [{ '/a': [] }, 'has no replies'],
  [{ '/a': { body: 'x' } }, 'unknown field "body"'],
  [{ '/a': { fail: 'lost' } }, 'Use drop, hang, body or stall'],
  [{ '/a': { status: 99 } }, 'Use 200 to 599'],
])('%j is refused with its fault', (script, fault) => {
  expect(() => createResponder(script)).toThrow(fault);
});
