import type { ExerciseKind, PlantedBug } from '../grader/types.ts';
import type { Language } from '../sandbox/languages/file-names.ts';
import type { Declarations } from '../sandbox/languages/types.ts';
import type { Environment, Files, NetworkScript, RunStatus } from '../sandbox/types.ts';

/** Something an author must mend. */
export interface Problem {
  /** Relative to the course folder. */
  file: string;
  line?: number;
  message: string;
  fix: string;
}

/** faultline.config.json, with its defaults filled in. */
export interface CourseConfig {
  version: 1;
  /** Keeps saved work apart from other courses on the same origin. */
  id: string;
  title: string;
  description: string;
  /** Path of an image, relative to the course folder. */
  logo?: string;
  language: string;
  base: string;
  solutions: boolean;
  /** Folders of lessons/ in course order, with their titles. */
  parts: { folder: string; title: string }[];
  /** Overrides of interface text, by key. */
  strings: Record<string, string>;
}

export type Difficulty = 'easy' | 'medium' | 'hard';

export interface Exercise extends Environment {
  slug: string;
  title: string;
  kind: ExerciseKind;
  difficulty: Difficulty;
  /** Markdown. */
  hints: string[];
  /** Markdown. */
  task: string;
  /** Markdown, shown after a pass: why a right answer works. */
  debrief?: string;
  /** The previous stage of a project. */
  follows?: string;
  /** Of the answer, unless that is JavaScript. */
  language?: Language;
  /** The starter, the solution, the subject and the tests, unless all are `.js` files. */
  fileNames?: string[];
  /** In a TypeScript exercise: the types of its packages. */
  declarations?: Declarations;
  /** The routes of its live preview. */
  network?: NetworkScript;
  starter: string;
  solution: string;
  helpers: Files;
  packages: Files;
  tests: { examples?: string; hidden?: string; private?: string; generated?: string };
  /** `summary` names the mistake to a learner who did not make it. */
  mistakes: { file: string; feedback: string; summary?: string; source: string }[];
  /** `caption` is the file's leading comment, if it has one. */
  alternatives: { file: string; caption?: string; source: string }[];
  variants: { file: string; source: string }[];
  bugs: (PlantedBug & { file: string })[];
  /** Mutants that the author has explained; `line` is in exercise.md. */
  harmless: { mutation: string; code: string; reason: string; line: number }[];
}

/** A program in a lesson, and what the lesson claims about it. */
export interface LessonProgram extends Environment {
  block: 'Example' | 'Predict' | 'Order' | 'Trace' | 'ErrorType';
  line: number;
  files: Files;
  entry: string;
  packages: Files;
  network?: NetworkScript;
  ends: RunStatus;
  prints?: string;
  /** In a `Trace`: the name of its `Scenario`. */
  scenario?: string;
  /** Why its output cannot be the same in a real browser. */
  differs?: string;
}

/** Code for a runtime other than the sandbox. */
export interface LessonSample {
  line: number;
  runtime: 'node' | 'express' | 'react';
  source: string;
  check?: string;
  exits: number;
  prints?: string;
}

export interface Lesson {
  /** `<part>/<lesson>`; also the page's address. The home page is `index`. */
  id: string;
  file: string;
  kind: 'lesson' | 'project' | 'reference' | 'home';
  title: string;
  description: string;
  order: number;
  minutes?: number;
  goals: string[];
  /** Lesson ids. */
  buildsOn: string[];
  /** Slugs, in page order. */
  exercises: string[];
  programs: LessonProgram[];
  samples: LessonSample[];
  /** Question and answer are Markdown. `lesson` is the id of the lesson whose completion starts its reviews. */
  cards: { id: string; question: string; answer: string; lesson: string }[];
  /** `guesses` are the wrong options. */
  predictions: { id: string; program: LessonProgram; guesses: string[] }[];
  /** The ids of its headings, elements and exercises' titles, in page order. */
  anchors: string[];
  /** Everything that it points at, and from which line. */
  references: {
    kind: 'link' | 'image' | 'exercise' | 'lesson' | 'builds-on';
    target: string;
    line: number;
  }[];
}

export interface Course {
  root: string;
  config: CourseConfig;
  /** In course order. */
  lessons: Lesson[];
  exercises: Map<string, Exercise>;
}
