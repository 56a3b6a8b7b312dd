import { fileOf } from '../course/exercise/file-names.ts';
import { previewRequest } from '../course/exercise/preview.ts';
import { gradingPlan } from '../course/grading-plan.ts';
import { runNodeSample } from '../course/node-sample.ts';
import type { Course, CourseConfig, Exercise, Lesson, LessonProgram, LessonSample } from '../course/types.ts';
import type { RunnerPool } from '../runner/pool.ts';
import { runtimesFor } from '../sandbox/runtimes/choose.ts';
import { contentHash } from '../site/built-course/content-hash.ts';
import type {
  BuiltCourse,
  BuiltExercise,
  BuiltLesson,
  BuiltProgram,
  BuiltSample,
} from '../site/built-course/types.ts';
import { writeAsset } from './assets.ts';
import { debriefOf } from './debrief.ts';
import { pictureOf } from './picture.ts';
import type { ResultCache } from './result-cache.ts';
import { SharedPackages } from './shared-packages.ts';

export interface BuildTools {
  scratch: string;
  pool: RunnerPool;
  cache: ResultCache;
}

type Tools = BuildTools & { shared: SharedPackages };

async function inOrder<T, R>(items: Iterable<T>, convert: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) results.push(await convert(item));
  return results;
}

async function onAllCores<T, R>(
  pool: RunnerPool,
  items: T[],
  convert: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  await pool.each(items, async (item, index) => void (results[index] = await convert(item)));
  return results;
}

async function buildProgram(program: LessonProgram, { pool, cache, shared }: Tools): Promise<BuiltProgram> {
  const { packages, ...rest } = program;
  const { files, entry, network, runtime, html } = program;
  const request = { files, entry, network, runtime, html, packages: shared.modulesFor(packages) };
  // A limit that the lesson did not ask for may be the fault of a busy machine.
  const result = await cache.get(
    request,
    () => pool.use((runner) => runner.run(request)),
    ({ status }) => status !== 'limit' || program.ends === 'limit',
  );
  const picture = runtime === 'page' ? await pictureOf(request, { pool, cache }) : undefined;
  return { ...rest, result, picture, request: shared.withAssets(request) };
}

async function buildPreview(exercise: Exercise, tools: Tools): Promise<BuiltExercise['preview']> {
  // The starter of a later stage is the solution to the one before.
  const request = previewRequest(exercise, exercise.follows ? '' : exercise.starter);
  if (!request) return undefined;
  const { patch } = await pictureOf(
    { ...request, packages: tools.shared.modulesFor(request.packages) },
    tools,
  );
  return { request: tools.shared.withAssets(request), patch };
}

async function buildSample(sample: LessonSample, { cache }: BuildTools): Promise<BuiltSample> {
  const { check, ...shown } = sample;
  if (sample.runtime !== 'node') return shown;
  const result = await cache.get(
    sample.source,
    () => runNodeSample(sample),
    ({ exitCode }) => exitCode === sample.exits,
  );
  return { ...shown, result };
}

async function buildLesson(lesson: Lesson, tools: Tools): Promise<BuiltLesson> {
  return {
    ...lesson,
    programs: await inOrder(lesson.programs, (program) => buildProgram(program, tools)),
    samples: await inOrder(lesson.samples, (sample) => buildSample(sample, tools)),
    predictions: await inOrder(lesson.predictions, async (prediction) => ({
      ...prediction,
      program: await buildProgram(prediction.program, tools),
    })),
  };
}

async function buildExercise(exercise: Exercise, config: CourseConfig, tools: Tools): Promise<BuiltExercise> {
  const { slug, title, kind, difficulty, hints, task, follows, helpers, starter, solution, tests } = exercise;
  const asset = (name: string, value: unknown): string =>
    writeAsset(tools.scratch, `${name}.json`, JSON.stringify(value));
  const plan = async (scope: 'examples' | 'submit'): Promise<unknown> => {
    // Without its packages, which would fill the cache.
    const made = await tools.cache.get([exercise, scope], async () => ({
      ...(await tools.pool.use((runner) => gradingPlan(exercise, scope, runner))),
      packages: {},
      declarations: undefined,
    }));
    const declarationsAsset = exercise.declarations && asset('declarations', exercise.declarations);
    return tools.shared.withAssets({ ...made, packages: exercise.packages, declarationsAsset });
  };
  return {
    ...{ slug, title, kind, difficulty, hints, task, follows, helpers },
    ...{ runtime: exercise.runtime, html: exercise.html },
    answerFile: fileOf(exercise, 'solution'),
    examplesFile: fileOf(exercise, 'examples.test'),
    loadsSlowly:
      !!(exercise.runtime ?? exercise.language) ||
      Object.keys(exercise.packages).length > 0 ||
      runtimesFor({ files: { ...exercise.helpers, examples: tests.examples ?? '' } }).includes('node'),
    preview: await buildPreview(exercise, tools),
    starter: follows ? undefined : starter,
    exampleTests: tests.examples,
    revision: contentHash(
      JSON.stringify([starter, tests.examples, tests.hidden, tests.generated, exercise.bugs]),
    ),
    assets: {
      examples: asset(`${slug}.examples`, await plan('examples')),
      submit: asset(`${slug}.submit`, await plan('submit')),
      debrief: asset(`${slug}.debrief`, debriefOf(exercise, config)),
      solution: config.solutions ? asset(`${slug}.solution`, solution) : undefined,
      starter: follows && config.solutions ? asset(`${slug}.starter`, starter) : undefined,
    },
  };
}

/** Runs all of a course's programs, writes its on-demand assets, and returns what its pages may show. */
export async function buildCourse(source: Course, given: BuildTools): Promise<BuiltCourse> {
  const { config, lessons, exercises } = source;
  const tools = { ...given, shared: await SharedPackages.of(source, given.scratch) };
  const built = await onAllCores(tools.pool, [...exercises.values()], (exercise) =>
    buildExercise(exercise, config, tools),
  );
  const course: BuiltCourse = {
    config,
    lessons: await onAllCores(tools.pool, lessons, (lesson) => buildLesson(lesson, tools)),
    exercises: Object.fromEntries(built.map((exercise) => [exercise.slug, exercise])),
    playgroundPackages: tools.shared.playgroundAssets(),
    problems: [],
  };
  tools.cache.save();
  return course;
}
