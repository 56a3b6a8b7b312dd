import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findPackageRoot(): string {
  // A site build bundles this file into the course folder, far from the package; the build says where that is.
  if (process.env.FAULTLINE_PACKAGE_ROOT) return process.env.FAULTLINE_PACKAGE_ROOT;
  const start = dirname(fileURLToPath(import.meta.url));
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'src/sandbox/types.ts'))) return folder;
  }
  throw new Error(`The Faultline package is incomplete: no src/ folder above ${start}. Install it again.`);
}

/** The folder of the Faultline package, whether this code runs from src/ or from dist/. */
export const packageRoot = findPackageRoot();
