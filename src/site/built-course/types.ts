import type {
  CourseConfig,
  Exercise,
  Lesson,
  LessonProgram,
  LessonSample,
  Problem,
} from '../../course/types.ts';
import type { PagePatch, PreviewUpdate } from '../../sandbox/preview-types.ts';
import type { RunRequest, RunResult } from '../../sandbox/types.ts';

/** A request or a plan as a page gets it: packages are large and shared, so each module is an asset. */
export type WithPackageAssets<T> = Omit<T, 'packages'> & { packageAssets?: Record<string, string> };

export type PageRequest = WithPackageAssets<RunRequest>;

export interface BuiltProgram extends Omit<LessonProgram, 'packages'> {
  request: PageRequest;
  /** From running it during the build. */
  result: RunResult;
  /** In the `page` runtime: what its preview shows at first. */
  picture?: PreviewUpdate;
}

export interface BuiltSample extends Omit<LessonSample, 'check'> {
  /** Only `node` samples run during the build. */
  result?: { output: string; exitCode: number | null };
}

export interface BuiltLesson extends Omit<Lesson, 'programs' | 'samples' | 'predictions'> {
  programs: BuiltProgram[];
  samples: BuiltSample[];
  predictions: { id: string; program: BuiltProgram; guesses: string[] }[];
}

/** All HTML. The first of the `ways` is the reference answer, which has no caption. */
export interface Debrief {
  why?: string;
  ways: { caption?: string; code: string }[];
  avoided: string[];
}

/** What a page may hold of an exercise. All that gives an answer away is an asset, fetched on demand. */
export interface BuiltExercise extends Pick<
  Exercise,
  'slug' | 'title' | 'kind' | 'difficulty' | 'hints' | 'task' | 'follows' | 'helpers' | 'runtime' | 'html'
> {
  answerFile: string;
  examplesFile: string;
  /** It needs a runtime, a compiler or packages. */
  loadsSlowly: boolean;
  /** What its live preview runs, and shows at first: both with the starter. */
  preview?: { request: PageRequest; patch?: PagePatch };
  /** Absent in a later stage of a project, where it is the solution to the stage before. */
  starter?: string;
  exampleTests?: string;
  /** Changes when the starter or the tests that Submit runs do. */
  revision: string;
  assets: { examples: string; submit: string; debrief: string; solution?: string; starter?: string };
}

export interface BuiltCourse {
  config: CourseConfig;
  lessons: BuiltLesson[];
  exercises: Record<string, BuiltExercise>;
  /** The assets of React, by module. */
  playgroundPackages?: Record<string, string>;
  /** Only in the live preview; a build stops instead. */
  problems: Problem[];
}
