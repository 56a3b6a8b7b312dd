import { resolve } from 'node:path';
import type { Problem } from '../course/types.ts';
import { RunnerPool } from '../runner/pool.ts';
import type { BuiltCourse } from '../site/built-course/types.ts';
import type { SiteSettings } from '../site/settings.ts';
import { startAstro, type AstroProcess } from './astro-process.ts';
import { buildCourse } from './build-course.ts';
import { freePort } from './free-port.ts';
import { readSite } from './read-site.ts';
import { ResultCache } from './result-cache.ts';
import { createScratch, removeScratch } from './scratch.ts';
import { siteSettings } from './site-settings.ts';
import { writeToolAssets, writeLogo } from './tool-assets.ts';
import { watchCourse } from './watch-course.ts';
import { writeCourseData, writeLessons } from './write-course.ts';

export interface DevOptions {
  root: string;
  /** 0 takes any free port. */
  port: number;
  /** Called after each reading of the course, with what is wrong in it. */
  onProblems?(problems: Problem[]): void;
}

export interface DevServer {
  url: string;
  close(): Promise<void>;
}

function asProblem(error: unknown): Problem {
  const message = error instanceof Error ? error.message : String(error);
  return {
    file: '.',
    message: `The preview could not be updated: ${message}`,
    fix: 'Save a file to try again.',
  };
}

/** Serves a course on loopback and follows its files. A mistake in them is shown in the page, and the server goes on. */
export async function startDevServer(options: DevOptions): Promise<DevServer> {
  const root = resolve(options.root);
  const port = await freePort(options.port);
  const scratch = createScratch(root);
  const tools = { scratch, pool: new RunnerPool(), cache: new ResultCache(root) };
  const toolAssets = writeToolAssets(scratch);
  let course: BuiltCourse | undefined;
  let running: { astro: AstroProcess; settings: SiteSettings } | undefined;

  async function update(): Promise<string> {
    const { course: read, problems } = await readSite(root);
    if (problems.length === 0) {
      course = await buildCourse(read, tools);
      writeLessons(scratch, root, course);
    }
    course ??= { config: { ...read.config, logo: undefined }, lessons: [], exercises: {}, problems };
    writeCourseData(scratch, { ...course, problems });
    // Settings are compiled into the pages, so a change to them takes a restart.
    const settings = siteSettings(course.config, {
      ...(await toolAssets),
      ...writeLogo(scratch, root, course.config),
    });
    if (JSON.stringify(settings) !== JSON.stringify(running?.settings)) {
      await running?.astro.stop();
      running = undefined;
      running = { astro: await startAstro(scratch, settings, port), settings };
    }
    options.onProblems?.(problems);
    return settings.base;
  }

  function showFailure(error: unknown): void {
    const problems = [asProblem(error)];
    if (course) writeCourseData(scratch, { ...course, problems });
    options.onProblems?.(problems);
  }

  const started = toolAssets.then(update);
  let updates: Promise<unknown> = Promise.allSettled([started]);
  const stopWatching = watchCourse(root, () => (updates = updates.then(update).catch(showFailure)));

  async function close(): Promise<void> {
    stopWatching();
    await updates;
    await running?.astro.stop();
    tools.pool.stop();
    removeScratch(scratch);
  }

  try {
    return { url: `http://127.0.0.1:${port}${await started}`, close };
  } catch (error) {
    await close();
    throw error;
  }
}
