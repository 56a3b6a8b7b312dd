import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PLAIN_SETUP, readSetup } from '../../../src/site/playground/setup.ts';
import { decodeShare, encodeShare, ShareLinkError } from '../../../src/site/playground/share-link.ts';

test('any text comes back from its link, which needs no escaping', async () => {
  const roundTrip = fc.property(fc.string({ unit: 'grapheme' }), async (code) => {
    const fragment = await encodeShare({ ...PLAIN_SETUP, code });
    expect(fragment).toMatch(/^#v1=[\w-]+$/);
    expect(await decodeShare(fragment)).toEqual({ ...PLAIN_SETUP, code });
  });
  await fc.assert(roundTrip, { seed: 1, numRuns: 40 });
});

test('a version 1 link stays readable', async () => {
  expect(await decodeShare('#v1=eJwrySjKL1fISy1XcC0qyi_SUC_OSCxKTVHXtAYAgr4JGg')).toEqual({
    runtime: 'default',
    language: 'js',
    code: "throw new Error('shared');",
  });
});

test('a version 2 link, and a saved setup, stay readable', async () => {
  const { link, work, setup } = JSON.parse(
    readFileSync(new URL('fixtures/page-work.json', import.meta.url), 'utf8'),
  );
  expect(await decodeShare(link)).toEqual(work);
  expect(await decodeShare(await encodeShare(work))).toEqual(work);
  expect(readSetup(setup)).toEqual({ runtime: 'page', language: 'tsx' });
});

test.each([
  undefined,
  '{',
  '{"version":2,"runtime":"page","language":"js"}',
  '{"version":1,"runtime":"deno"}',
])('the saved setup %s is passed over', (text) => expect(readSetup(text)).toBeUndefined());

test('an ordinary anchor is not a share', async () => {
  expect(await decodeShare('#_top')).toBeUndefined();
});

test.each([
  ['not Base64', '#v1=%%%'],
  ['empty', '#v1='],
  ['from a later version', '#v3=abc'],
  ['without code', `#v2=${deflateSync('{"runtime":"page","language":"js"}').toString('base64url')}`],
  ['too large once unpacked', `#v1=${deflateSync(Buffer.alloc(5_000_000)).toString('base64url')}`],
])('a link that is %s is refused', async (_, fragment) => {
  await expect(decodeShare(fragment)).rejects.toThrow(ShareLinkError);
});
