import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contentHash } from '../site/built-course/content-hash.ts';

export const assetFolder = '_faultline';

/** Writes a file named after its content, so that a page can never meet another release's. Returns its path in the site. */
export function writeAsset(scratch: string, name: string, content: string | Uint8Array): string {
  return writeHashedAsset(scratch, name.replace(/\.[^.]+$/, `.${contentHash(content)}$&`), content);
}

/** Writes a file whose name holds a hash of its content already. */
export function writeHashedAsset(scratch: string, name: string, content: string | Uint8Array): string {
  const path = `${assetFolder}/${name}`;
  const file = join(scratch, 'public', path);
  mkdirSync(join(scratch, 'public', assetFolder), { recursive: true });
  if (!existsSync(file)) writeFileSync(file, content);
  return path;
}
