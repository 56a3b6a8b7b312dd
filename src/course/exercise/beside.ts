import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PAGE_FILE } from '../../sandbox/runtimes/page-file.ts';
import type { Environment } from '../../sandbox/types.ts';
import { readFrontMatter } from '../front-matter.ts';
import { readText } from '../read-text.ts';
import { exerciseSchema } from '../schemas/exercise.ts';

/** The runtime and the page of the exercise that a test file belongs to, if it belongs to one. `check` reports faults. */
export function environmentBeside(testFile: string): Environment {
  const [task, page] = [join(dirname(testFile), 'exercise.md'), join(dirname(testFile), PAGE_FILE)];
  const source = existsSync(task) ? readText(task) : '';
  const runtime =
    source.includes('runtime') && readFrontMatter(source, exerciseSchema, task, []).data?.runtime;
  return runtime ? { runtime, html: existsSync(page) ? readText(page) : undefined } : {};
}
