import { resolve } from 'node:path';
import { loadConfig } from '../../course/load-config.ts';
import { basePath } from '../../course/schemas/config.ts';
import { packageRoot } from '../../package-root.ts';
import { UsageError } from '../errors.ts';
import { findCourse } from '../find-course.ts';
import { fingerprintOf } from '../hosting/build-record.ts';
import { DEFAULT_OUT, writeSite } from '../hosting/write-site.ts';
import { print } from '../terminal.ts';

export async function build(options: { out?: string; base?: string }): Promise<void> {
  const own = findCourse();
  const root = own ?? packageRoot;
  const config = loadConfig(root);
  const { data: base } = basePath.safeParse(options.base ?? config.base);
  if (!base) throw new UsageError(`--base is "${options.base}". Give only a path, such as /errors/.`);
  const out = options.out === undefined ? resolve(own ?? '.', DEFAULT_OUT) : resolve(options.out);

  if (!own) print('There is no course in this folder, so this builds the one that ships with Faultline.');
  await writeSite({ root, out, base }, fingerprintOf(root, config));
  print(`Wrote the site to ${out}, to be served under ${base}`);
}
