import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { markerFile, publish } from '../../src/build/output-folder.ts';

const scratch = mkdtempSync(join(tmpdir(), 'faultline-output-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderWith(files, folder = mkdtempSync(join(scratch, 'folder-'))) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

test('a rebuild removes its own old pages and keeps what someone added', () => {
  const out = join(scratch, 'new/site');
  publish(folderWith({ 'index.html': 'one', 'old/index.html': '' }), out, '/');
  folderWith({ CNAME: 'learn.example', '.git/HEAD': '' }, out);
  publish(folderWith({ 'index.html': 'two' }), out, '/');
  expect(readdirSync(out).sort()).toEqual([markerFile, '.git', 'CNAME', 'index.html']);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('two');
});

test('a folder that no build made is refused and untouched', () => {
  const out = folderWith({ 'thesis.txt': 'years' });
  expect(() => publish(folderWith({ 'index.html': '' }), out, '/')).toThrow(
    /not made by a build.*"thesis.txt".*--out/,
  );
  expect(readdirSync(out)).toEqual(['thesis.txt']);
});

test('an added folder is not replaced by a new part of the same name', () => {
  const out = folderWith({ '.DS_Store': '' });
  publish(folderWith({ 'index.html': 'one' }), out, '/');
  folderWith({ 'notes/mine.txt': '' }, out);
  expect(() => publish(folderWith({ 'index.html': 'two', 'notes/index.html': '' }), out, '/')).toThrow(
    /notes" was not made by a build/,
  );
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('one');
});

test.each([
  ['a file', () => join(folderWith({ site: '' }), 'site'), /is a file/],
  ['a damaged marker', () => folderWith({ [markerFile]: '{' }), /is damaged/],
])('%s is refused', (_, out, message) => {
  expect(() => publish(folderWith({ 'index.html': '' }), out(), '/')).toThrow(message);
});
