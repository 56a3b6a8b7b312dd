import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CourseError } from '../course/errors.ts';
import { RunnerPool } from '../runner/pool.ts';
import { startAstro } from './astro-process.ts';
import { buildCourse } from './build-course.ts';
import { addContentPolicy } from './content-policy.ts';
import { checkOutputFolder, publish } from './output-folder.ts';
import { readSite } from './read-site.ts';
import { ResultCache } from './result-cache.ts';
import { createScratch, removeScratch } from './scratch.ts';
import { normaliseBase, siteSettings } from './site-settings.ts';
import { writeToolAssets, writeLogo } from './tool-assets.ts';
import { writeCourseData, writeLessons } from './write-course.ts';
import { writeServiceWorker } from './write-service-worker.ts';

export interface BuildOptions {
  /** The course folder. */
  root: string;
  /** `_site` in the course folder by default. */
  out?: string;
  /** Overrides the course's own base path. */
  base?: string;
}

export interface BuiltSite {
  out: string;
  base: string;
  lessons: number;
  exercises: number;
}

/** Writes a course as a static site. Rejects with a `CourseError` or a `SiteError`, leaving `out` as it was. */
export async function buildSite(options: BuildOptions): Promise<BuiltSite> {
  const root = resolve(options.root);
  const out = resolve(options.out ?? join(root, '_site'));
  checkOutputFolder(out);
  const { course: loaded, problems } = await readSite(root);
  if (problems.length > 0) throw new CourseError(problems);
  const config = { ...loaded.config, base: normaliseBase(options.base ?? loaded.config.base) };

  const scratch = createScratch(root);
  const pool = new RunnerPool();
  try {
    // The type checker is large, and every file of a site is stored for use offline.
    const checksTypes = [...loaded.exercises.values()].some(({ declarations }) => declarations);
    const toolAssets = await writeToolAssets(scratch, checksTypes);
    const course = await buildCourse({ ...loaded, config }, { scratch, pool, cache: new ResultCache(root) });
    // Astro needs the memory more.
    pool.stop();
    writeLessons(scratch, root, course);
    writeCourseData(scratch, course);
    const astro = await startAstro(
      scratch,
      siteSettings(config, { ...toolAssets, ...writeLogo(scratch, root, config) }),
    );
    await astro.stop();

    const built = join(scratch, 'out');
    // GitHub Pages would otherwise drop the folders whose names begin with an underscore.
    writeFileSync(join(built, '.nojekyll'), '');
    addContentPolicy(built);
    await writeServiceWorker(built);
    publish(built, out, config.base);
    return { out, base: config.base, lessons: course.lessons.length, exercises: loaded.exercises.size };
  } finally {
    pool.stop();
    removeScratch(scratch);
  }
}
