import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageRoot } from '../package-root.ts';
import type { Files } from '../sandbox/types.ts';

/** The types of the modules that a learner's tests can import, at the paths where the editor looks for them. */
export function readTestTypes(): Files {
  const { resolve } = createRequire(join(packageRoot, 'package.json'));
  const typesOf = (name: string): string => resolve(name).replace(/\.js$/, '.d.ts');
  const sources = {
    vitest: join(packageRoot, 'src/site/editor/language/vitest-types.d.ts'),
    'faultline/testing': join(packageRoot, 'src/grader/testing/api.d.ts'),
    '@vitest/expect': typesOf('@vitest/expect'),
    '@vitest/spy': typesOf('@vitest/spy'),
  };
  return Object.fromEntries(
    Object.entries(sources).map(([name, file]) => [
      `/node_modules/${name}/index.d.ts`,
      readFileSync(file, 'utf8'),
    ]),
  );
}
