import { readFile } from 'node:fs/promises';

export type Patch = [from: string | RegExp, to: string];

/** A library's file with the patches made. An upgrade that moves one of the places stops the bundling. */
export async function patched(path: string, patches: Patch[]): Promise<string> {
  return patches.reduce(
    (source, [from, to]) => {
      if (source.split(from).length !== 2)
        throw new Error(`${path} no longer holds ${String(from)} exactly once. Update the patch.`);
      return source.replace(from, () => to);
    },
    await readFile(path, 'utf8'),
  );
}
